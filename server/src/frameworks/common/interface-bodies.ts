import { jvmDefaultModeOf } from "../../jvm";
import type { SourceFile } from "../../store/files";

/** Whether an interface's bodies surely go to `DefaultImpls`, where no framework's proxy looks for them. */
export function keepsBodiesApart(file: SourceFile): boolean {
  if (file.language !== "kotlin") return false;
  const { value, certain } = jvmDefaultModeOf(file);
  return certain && value === "disable";
}
