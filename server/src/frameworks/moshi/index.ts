import type { Framework } from "../framework";
import { MOSHI, MOSHI_CLASSES } from "./mapper";

export const moshi: Framework = { name: MOSHI.name, mapper: MOSHI, relays: [MOSHI_CLASSES] };
