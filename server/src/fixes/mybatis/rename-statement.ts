import type { Statement } from "../../frameworks/mybatis/mappers/mapper-facts";
import type { JvmMember } from "../../jvm";
import { escaped } from "../../prose";
import { membersNamed } from "../../resolve/members";
import type { ClassSymbol, FunctionSymbol } from "../../store/symbols";
import { replace } from "../edits/edit";
import { offer, type Offer } from "../fix";

export function renameStatements(
  method: FunctionSymbol,
  mapper: ClassSymbol,
  member: JvmMember,
  statements: Statement[],
): Offer[] {
  if (!member.nameKnown)
    return [{ title: "Rename the statement", reason: "the method's name on the JVM is not known" }];
  const title = `Rename the statement to \`${member.name}\``;
  if (membersNamed(mapper, method.name).length > 1)
    return [{ title, reason: `another \`${method.name}\` of the mapper uses the statement` }];
  if (isSelectedFromElsewhere(method)) return [{ title, reason: "a result map or a `SqlSession` call may name it" }];
  const edits = statements.map(({ file, span }) => replace(file, span, member.name));
  return [offer(title, { edits }, "the name changes with the signature, and code may run the statement by its old id")];
}

/** Whether an association, a collection or a `SqlSession` call may name the statement. */
function isSelectedFromElsewhere({ file, name }: FunctionSymbol): boolean {
  const reference = new RegExp(`(select\\s*=\\s*["']|["'][\\w.$]+\\.)${escaped(name)}["']`);
  const mappers = file.project.filesOfKind("xml").filter((other) => other.mentions(name));
  return [...mappers, ...file.project.sourcesMentioning(name)].some((other) => reference.test(other.text));
}
