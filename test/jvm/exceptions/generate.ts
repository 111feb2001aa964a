/** Rewrites the table of checked exceptions: `npx tsx test/jvm/exceptions/generate.ts`, with JDK 17 on the path. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkedExceptionTable } from "./table";

const TABLE = join(__dirname, "../../../server/src/frameworks/common/exceptions/library-exceptions.json");

void checkedExceptionTable().then((table) => writeFileSync(TABLE, `${JSON.stringify(table, null, 2)}\n`));
