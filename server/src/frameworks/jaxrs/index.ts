import { inBoth } from "../common/enterprise-names";
import type { Framework } from "../framework";
import { parametersLostToJaxRs, RESOURCE_METHODS } from "./resource-methods";

export const jaxRs: Framework = {
  name: "JAX-RS",
  entryPoints: [...RESOURCE_METHODS, ...inBoth("ws.rs.Path")],
  lostDefaultOf(symbol) {
    // The code must handle `null` for a nullable one, and nearly always repeats the default there.
    const parameter = parametersLostToJaxRs(symbol).find(({ type }) => !type.nullable);
    return parameter && { kind: "resource", symbol, parameter };
  },
};
