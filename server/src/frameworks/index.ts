import type { Framework } from "./framework";
import { gson } from "./gson";
import { guice } from "./guice";
import { injection } from "./injection";
import { jackson } from "./jackson";
import { jaxRs } from "./jaxrs";
import { jpa } from "./jpa";
import { junit } from "./junit";
import { modelMapper } from "./modelmapper";
import { myBatis } from "./mybatis";
import { OTHER_FRAMEWORKS } from "./others";
import { retrofit } from "./retrofit";
import { spring } from "./spring";
import { springData } from "./spring-data";

/** Where a question takes one answer, the first framework that has one gives it. */
export const FRAMEWORKS: readonly Framework[] = [
  spring,
  springData,
  injection,
  guice,
  gson,
  jackson,
  modelMapper,
  retrofit,
  jpa,
  myBatis,
  jaxRs,
  junit,
  ...OTHER_FRAMEWORKS,
];
