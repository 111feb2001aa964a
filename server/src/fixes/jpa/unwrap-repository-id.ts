/** The fix that declares a repository for the type that its entity's value-class id wraps. */
import { wrappedTypeOf } from "../../jvm";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { isSubclass, subclassesOf } from "../../resolve/hierarchy";
import { scopeReceiverOf } from "../../resolve/typing/calls";
import { typeOf, typeOfThis } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { classOf, classType } from "../../store/types";
import { membersOf, visibilityOf, type ClassSymbol } from "../../store/symbols";
import type { Span } from "../../syntax/span";
import { insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { kotlinIdentifier } from "../edits/layout";
import type { Offer } from "../fix";

const TAKE_ONE = ["findById", "findByIdOrNull", "existsById", "deleteById", "getReferenceById", "getById", "getOne"];
const TAKE_IDS = [...TAKE_ONE, "findAllById", "deleteAllById", "deleteAllByIdInBatch"];

interface Unwrapping {
  repository: ClassSymbol;
  id: ClassSymbol;
  /** `.raw` */
  access: string;
}

/** `written` is the id type among the repository's type arguments. The calls that pass an id unwrap it from then on. */
export function unwrapRepositoryId(repository: ClassSymbol, id: ClassSymbol, written: Span): Offer {
  const wrapped = wrappedTypeOf(classType(id));
  const [property] = membersOf(id, "property");
  if (wrapped?.kind !== "class" || wrapped.arguments.length > 0 || wrappedTypeOf(wrapped) || !property)
    return undefined;
  const imports = new Imports(repository);
  const name = imports.nameFor(wrapped.qualifiedName);
  const title = `Use \`${name}\` as the id type`;
  if (visibilityOf(property) !== "public") return { title, reason: `\`${id.name}.${property.name}\` is not public` };
  const family = [repository, ...subclassesOf(repository)];
  const override = family.flatMap(({ members }) => members).find((member) => TAKE_IDS.includes(member.name));
  if (override) return { title, reason: `\`${override.owner?.name ?? ""}\` declares \`${override.name}\` itself` };

  const unwrapping = { repository, id, access: `.${kotlinIdentifier(property.name)}` };
  const edits = [replace(repository.file, written, name), ...imports.edits()];
  const names = [id, ...family].map((each) => each.name);
  for (const file of repository.file.project.sourcesMentioning(...TAKE_IDS)) {
    const isNear = names.some((each) => file.mentions(each));
    for (const site of sitesIn(file, (code) => TAKE_IDS.some((each) => code.includes(each)))) {
      const needed = editsAt(site, file, unwrapping, isNear);
      if (!needed)
        return { title, reason: `a call in ${file.path.split("/").at(-1) ?? ""} would have to unwrap the id` };
      edits.push(...needed);
    }
  }
  return { title, safe: false, mayChange: "the repository takes any value of that type for an id", edits };
}

/** Undefined where the site may use the repository in a way that cannot be rewritten. */
function editsAt(
  site: Site,
  file: SourceFile,
  { repository, id, access }: Unwrapping,
  isNear: boolean,
): TextEdit[] | undefined {
  const { expression, environment, parent } = site;
  if (expression.kind !== "name" && expression.kind !== "member" && expression.kind !== "reference") return [];
  if (!TAKE_IDS.includes(expression.name)) return [];
  const receiver = expression.kind === "name" ? undefined : expression.receiver;
  const owner = receiver
    ? classOf(typeOf(receiver, environment))
    : (classOf(scopeReceiverOf(environment)) ?? classOf(typeOfThis(environment)));
  const call =
    parent?.expression.kind === "call" && parent.expression.callee === expression ? parent.expression : undefined;
  const argument = call?.arguments[0]?.value;
  const given = argument && typeOf(argument, environment);
  const passesId = classOf(given) === id;
  if (!owner) return passesId || (isNear && given?.kind !== "class") ? undefined : [];
  if (!isSubclass(owner, repository)) return [];
  const isPostfix = argument && ["name", "member", "call", "index"].includes(argument.kind);
  const isPlain = isPostfix && passesId && !given?.nullable && TAKE_ONE.includes(expression.name);
  return isPlain && file.language === "kotlin" ? [insert(file, argument.span.end, access)] : undefined;
}
