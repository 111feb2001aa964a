import type { Statement } from "../../frameworks/mybatis/mappers/mapper-facts";
import type { JvmMember } from "../../jvm";
import { escaped } from "../../prose";
import { membersNamed } from "../../resolve/members";
import type { ClassSymbol, FunctionSymbol } from "../../store/symbols";
import { replace } from "../edits/edit";
import type { Fix } from "../fix";

export function renameStatements(
  method: FunctionSymbol,
  mapper: ClassSymbol,
  member: JvmMember,
  statements: Statement[],
): Fix[] {
  const isShared = membersNamed(mapper, method.name).length > 1;
  if (!member.nameKnown || isShared || isSelectedFromElsewhere(method)) return [];
  const edits = statements.map(({ file, span }) => replace(file, span, member.name));
  // The hash changes with the signature, and code may run the statement by its old id.
  return [{ title: `Rename the statement to \`${member.name}\``, safe: false, edits }];
}

/** Whether an association, a collection or a `SqlSession` call may name the statement. */
function isSelectedFromElsewhere({ file, name }: FunctionSymbol): boolean {
  const reference = new RegExp(`(select\\s*=\\s*["']|["'][\\w.$]+\\.)${escaped(name)}["']`);
  const mappers = file.project.filesOfKind("xml").filter((other) => other.mentions(name));
  return [...mappers, ...file.project.sourcesMentioning(name)].some((other) => reference.test(other.text));
}
