/** Compares the model's classes with the compiler's, member by member. */
import type { ListedClass, ListedMember } from "./listing";

export interface Comparison {
  /** Members of the class files that the model states with the same name, descriptor, flags and annotations. */
  exact: number;
  /** Members that the model has, but whose descriptor, name or annotation it says it does not know. */
  unknown: string[];
  /** Members of the class files that the model lacks. */
  missing: string[];
  /** Members that the model states and the class files do not have in that form. */
  wrong: string[];
  /** Members in the class files, less what bodies produce and bridges. */
  total: number;
  missingClasses: string[];
  /** Classes that do not exist, or whose flags, supertypes or annotations differ. */
  wrongClasses: string[];
  /** Of classes and members. `total` counts those that the class files have, whether or not the model has their owner. */
  signatures: { total: number; exact: number; unknown: string[]; wrong: string[] };
}

export function compare(model: ListedClass[], compiled: ListedClass[]): Comparison {
  const result: Comparison = {
    exact: 0,
    unknown: [],
    missing: [],
    wrong: [],
    total: 0,
    missingClasses: [],
    wrongClasses: [],
    signatures: { total: 0, exact: 0, unknown: [], wrong: [] },
  };
  const stated = new Map(model.map((each) => [each.name, each]));
  const real = new Map(compiled.map((each) => [each.name, each]));
  for (const name of new Set([...real.keys(), ...stated.keys()])) {
    const [ours, theirs] = [stated.get(name), real.get(name)];
    if (!ours) result.missingClasses.push(name);
    else if (!mayAgree(ours.header, theirs?.header ?? ""))
      result.wrongClasses.push(`${name} ${ours.header}, but ${theirs?.header ?? "absent"}`);
    if (ours && theirs) compareSignatures(name, ours, theirs, result);
    result.signatures.total += [theirs, ...(theirs?.members ?? [])].filter((each) => each?.signature).length;
    compareMembers(name, ours?.members ?? [], theirs?.members ?? [], result);
  }
  return result;
}

function compareMembers(owner: string, stated: ListedMember[], real: ListedMember[], result: Comparison) {
  const unmatched = new Set(real);
  const take = (matches: (member: ListedMember) => boolean) => {
    const found = [...unmatched].find(matches);
    unmatched.delete(found);
    return found;
  };
  const spell = ({ name, descriptor, traits }: ListedMember) => `${owner} ${name} ${descriptor ?? "?"} ${traits}`;

  const strays = stated.filter((member) => {
    const twin = take(({ name, descriptor }) => name === member.name && descriptor === member.descriptor);
    if (!twin) return true;
    compareSignatures(`${owner} ${member.name}`, member, twin, result);
    if (twin.traits === member.traits) result.exact++;
    else
      result[mayAgree(member.traits, twin.traits) ? "unknown" : "wrong"].push(`${spell(member)}, but ${twin.traits}`);
    return false;
  });
  for (const member of strays) {
    const namesake = take(({ name }) => unmangled(name) === unmangled(member.name));
    const difference = namesake ? `${namesake.name} ${namesake.descriptor} ${namesake.traits}` : "absent";
    if (member.descriptor === null && namesake) result.unknown.push(`${spell(member)}, is ${namesake.descriptor}`);
    else result.wrong.push(`${spell(member)}, but ${difference}`);
  }
  result.total += real.length;
  result.missing.push(...[...unmatched].map(spell));
}

function compareSignatures(
  subject: string,
  stated: { signature: string },
  real: { signature: string },
  result: Comparison,
) {
  const { signatures } = result;
  if (stated.signature === real.signature) signatures.exact += Number(real.signature !== "");
  else if (stated.signature === "?") signatures.unknown.push(`${subject}, is ${real.signature || "none"}`);
  else signatures.wrong.push(`${subject} ${stated.signature || "none"}, but ${real.signature || "none"}`);
}

/** Whether the two are the same, but for the names that the model gives as `?`. */
function mayAgree(stated: string, real: string): boolean {
  const pattern = stated.replace(/[$.]/g, "\\$&").replaceAll("?", "[^ ,]+");
  return RegExp(`^${pattern}$`).test(real);
}

function unmangled(name: string): string {
  return name.replace(/-([\w-]{7}|\?)(?=$|\$)/, "");
}

/** Every difference, a line each. */
export function differencesIn(comparison: Comparison): string[] {
  const { unknown, missing, wrong, missingClasses, wrongClasses, signatures } = comparison;
  const labelled = {
    "missing class": missingClasses,
    "wrong class": wrongClasses,
    wrong,
    missing,
    unknown,
    "wrong signature": signatures.wrong,
    "unknown signature": signatures.unknown,
  };
  return Object.entries(labelled).flatMap(([label, lines]) => lines.map((line) => `${label}: ${line}`));
}
