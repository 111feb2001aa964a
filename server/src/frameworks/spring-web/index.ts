import type { Framework } from "../framework";
import { CLIENT_CALLS } from "./client-calls";
import { DATA_BINDER, ENDPOINTS } from "./endpoints";

export const springWeb: Framework = { name: DATA_BINDER.name, mapper: DATA_BINDER, relays: [ENDPOINTS, CLIENT_CALLS] };
