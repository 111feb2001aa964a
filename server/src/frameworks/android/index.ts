import type { Framework } from "../framework";
import { parcelableStatics } from "./parcelable";

export const android: Framework = { name: "Android", statics: parcelableStatics };
