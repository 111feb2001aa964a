import type { Framework } from "../framework";
import { AUTOMAP_CONSTRUCTOR } from "./names";
import { autoMappingsOf, namedArgumentMapsOf } from "./results/result-types";

export const myBatis: Framework = {
  name: "MyBatis",
  bindingsOf: (target) =>
    [...autoMappingsOf(target), ...namedArgumentMapsOf(target)].map(({ file, span }) => ({ file, span, target })),
  entryPoints: [AUTOMAP_CONSTRUCTOR],
  clientPackages: ["org.apache.ibatis.annotations"],
};
