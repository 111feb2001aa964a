import type { Framework } from "../framework";
import { jacksonSites } from "./annotation-sites";
import { judgeJsonCreator, judgeNamedParameters } from "./creators";
import { JSON_COLUMNS } from "./json-columns";
import { JACKSON } from "./mapper";
import { JSON_CREATOR, JSON_PROPERTY } from "./names";
import { JACKSON_NAMING } from "./property-names";
import { jacksonStatics } from "./statics";

export const jackson: Framework = {
  name: JACKSON.name,
  mapper: JACKSON,
  relays: [JSON_COLUMNS],
  naming: JACKSON_NAMING,
  entryPoints: [JSON_CREATOR],
  uniqueAnnotations: [
    { annotations: [JSON_CREATOR], judge: judgeJsonCreator },
    { annotations: [JSON_PROPERTY], on: "constructor", onParameters: true, judge: judgeNamedParameters },
  ],
  statics: jacksonStatics,
  annotationSites: jacksonSites,
};
