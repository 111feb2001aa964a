import { computeInGetter } from "../../fixes/properties/computed-property";
import { makeDelegateTransient } from "../../fixes/properties/transient-delegate";
import { standardDelegateOf, type StoredDelegate } from "../../frameworks/common/stored-delegate";
import { mayDeclareMapped, namespaceOf } from "../../frameworks/jpa/mapping";
import { mayStoreDelegate, storesOfDelegate } from "../../frameworks/questions/stored-delegates";
import type { SourceFile } from "../../store/files";
import { symbolsIn, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";

const NO_JDBC_TYPE = "Could not determine recommended JdbcType";
const NO_TYPE = "Could not determine type for";
const NO_INSTANCE = "Interfaces can't be instantiated!";

const STANDARD_TYPE = String.raw`kotlin\.(?:Lazy|properties\.Read\w+Property)`;
const CAUSE = "A delegated property keeps its delegate in a field, `x$delegate`";

export const delegateField: Rule = {
  id: "delegate-field",
  summary: "Hibernate, Gson or Java serialization trips over the field that holds a property's delegate",
  concerns: mayStoreDelegate,
  check: (file) => symbolsIn(file, "property").flatMap(checkProperty),
  traces: [
    {
      pattern: new RegExp(`(?:${NO_JDBC_TYPE} for Java type '|${NO_TYPE}: )${STANDARD_TYPE}`),
      cause: `${CAUSE}, which Hibernate takes for an attribute.`,
    },
    {
      // Hibernate 6 prints an object of its own in place of any generic type's name.
      pattern: new RegExp(`${NO_JDBC_TYPE} for Java type '\\S+JavaReflectionManager`),
      fits: ({ project }) => project.sourcesMentioning("by").filter(mayDeclareMapped).some(hasFinding),
      cause: `${CAUSE}, which Hibernate takes for an attribute.`,
    },
    {
      pattern: new RegExp(`${NO_INSTANCE}.* Interface name: ${STANDARD_TYPE}`),
      cause: `${CAUSE}. Gson writes that field, and cannot build a delegate from it.`,
    },
    {
      pattern:
        /NotSerializableException: (?:kotlin\.properties\.NotNullVar|(?<class>\S+?)\$(?:special\$)?\$inlined\$(?:observable|vetoable))/,
      cause: `${CAUSE}, and the delegates of \`Delegates\` are not serializable.`,
    },
  ],
};

function hasFinding(file: SourceFile): boolean {
  return symbolsIn(file, "property").some((property) => storesOfDelegate(property).length > 0);
}

function checkProperty(property: PropertySymbol): RuleFinding[] {
  const { owner, declaration, name } = property;
  const stores = storesOfDelegate(property);
  const [store] = stores;
  if (!store || !owner) return [];
  const [harm, outcome] = failureOf(store, owner, `\`${name}\``);
  const getter = standardDelegateOf(property) === "lazy" ? "Use a getter" : "Write the accessors out";
  const transient = stores.every((each) => each.recreatesDelegate) ? ", or add `@delegate:Transient`" : "";
  return [
    {
      severity: store.by === "Hibernate" ? "error" : "warning",
      span: declaration.nameSpan,
      message: `${harm} The delegate is kept in a field, \`${name}$delegate\`, ${outcome}. ${getter}${transient}.`,
      related: stores.map(({ by, evidence }) => ({
        ...evidence,
        message: `This makes ${by} store the fields of \`${owner.name}\``,
      })),
      fixes: () => [makeDelegateTransient(property, stores), computeInGetter(property)],
    },
  ];
}

function failureOf(
  { by, isReadBack }: StoredDelegate,
  owner: ClassSymbol,
  property: string,
): [harm: string, outcome: string] {
  const type = `\`${owner.name}\``;
  switch (by) {
    case "Hibernate":
      return [
        `Hibernate stops at start-up on the delegated property ${property} of ${type}.`,
        `for which it has no column type: "${namespaceOf(owner) === "javax" ? NO_TYPE : NO_JDBC_TYPE}"`,
      ];
    case "Gson":
      return isReadBack
        ? [
            `Gson cannot read back a ${type} that it wrote, since ${property} is delegated.`,
            `which Gson writes and cannot build: "${NO_INSTANCE}"`,
          ]
        : [
            `Gson writes the delegate of ${property} into the JSON of ${type}, not its value.`,
            "which Gson takes for data",
          ];
    case "Java serialization":
      return [
        `Serializing a ${type} throws, since ${property} is delegated.`,
        `and is not serializable: "NotSerializableException"`,
      ];
  }
}
