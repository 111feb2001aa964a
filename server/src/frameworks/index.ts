import { android } from "./android";
import { firestore } from "./firestore";
import type { Framework } from "./framework";
import { gson } from "./gson";
import { guice } from "./guice";
import { injection } from "./injection";
import { jackson } from "./jackson";
import { jaxRs } from "./jaxrs";
import { jpa } from "./jpa";
import { junit } from "./junit";
import { modelMapper } from "./modelmapper";
import { moshi } from "./moshi";
import { myBatis } from "./mybatis";
import { OTHER_FRAMEWORKS } from "./others";
import { quarkus } from "./quarkus";
import { retrofit } from "./retrofit";
import { spring } from "./spring";
import { springBoot } from "./spring-boot";
import { springData } from "./spring-data";
import { springDataProjections } from "./spring-data/projections";
import { springDataRedis } from "./spring-data/redis";
import { springWeb } from "./spring-web";

/** Where a question takes one answer, the first framework that has one gives it. */
export const FRAMEWORKS: readonly Framework[] = [
  spring,
  springBoot,
  springWeb,
  springData,
  springDataProjections,
  springDataRedis,
  injection,
  guice,
  gson,
  jackson,
  moshi,
  firestore,
  modelMapper,
  retrofit,
  jpa,
  myBatis,
  jaxRs,
  junit,
  quarkus,
  android,
  ...OTHER_FRAMEWORKS,
];
