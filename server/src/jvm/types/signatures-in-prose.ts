import { javaTypeName, simpleClassName, type JvmMember, type JvmParameter, type OwnedMember } from "..";

/** `` `search(String, int)` ``, `` `Order(long)` `` or `` `total` ``, for a message. */
export function quoteMember({ owner, member }: OwnedMember): string {
  if (member.kind === "field") return `\`${member.name}\``;
  const name = member.kind === "constructor" ? simpleClassName(owner) : member.name;
  return `\`${name}(${typeList(member.parameters)})\``;
}

function typeList(parameters: readonly Pick<JvmParameter, "type">[]): string {
  return parameters.map(({ type }) => javaTypeName(type)).join(", ");
}

/** `scale$delegate`, `resize(int, Integer)`, or `(String)` for a constructor. */
export function shortSignature({ kind, name, nameKnown, parameters }: JvmMember): string {
  const shown = nameKnown ? name : name.replace(/([-$]).*/, "$1…");
  if (kind === "field") return shown;
  return `${kind === "method" ? shown : ""}(${parameters.map(({ type }) => javaTypeName(type)).join(", ")})`;
}
