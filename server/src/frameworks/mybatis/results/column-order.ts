/** Unless it maps by name, MyBatis hands a constructor the columns in the order of the query. */
import type { JvmMember, JvmParameter } from "../../../jvm";
import { superclassOf } from "../../../resolve/hierarchy";
import { membersOf, type ClassSymbol } from "../../../store/symbols";
import { classOf, isNamed } from "../../../store/types";
import type { AutoMapping } from "../mappers/mapper-facts";
import { mayBeOnFor, dropsUnderscoresFor } from "../settings/configuration";
import { withoutSpelling } from "./column-supply";
import { idPropertyOf, isSelectedByPlus } from "./plus-entities";

export interface Misplacement {
  /** The parameter that gets another's column. */
  parameter: string;
  column: string;
  /** False where the value fits, and stays in the wrong property. */
  failsToConvert: boolean;
}

/**
 * Only where the column is named after another parameter. MyBatis sets the properties by name afterwards, which repairs
 * a value that it could convert, if the right column has the property's name.
 */
export function findMisplacement(
  symbol: ClassSymbol,
  constructor: JvmMember,
  mapping: AutoMapping,
): Misplacement | undefined {
  const { parameters } = constructor;
  const columns = mapping.use?.kind === "injected" ? columnsOfPlus(symbol, constructor) : mapping.columns;
  if (!columns) return undefined;
  const byName = new Map(parameters.map((each) => [withoutSpelling(each.name), each]));
  const labels = new Set(columns.map(withoutSpelling));
  const misplaced = parameters.flatMap((parameter, i) => {
    const column = columns[i] ?? "";
    const meant = byName.get(withoutSpelling(column));
    if (!meant || meant === parameter || !labels.has(withoutSpelling(parameter.name))) return [];
    const failsToConvert = !converts(meant, parameter);
    return failsToConvert || !isRepaired(parameter, columns, mapping)
      ? [{ parameter: parameter.name, column, failsToConvert }]
      : [];
  });
  return misplaced.find(({ failsToConvert }) => failsToConvert) ?? misplaced[0];
}

/** MyBatis-Plus selects the id first, and then the other fields as they are declared. */
function columnsOfPlus(symbol: ClassSymbol, { symbol: constructor }: JvmMember): string[] | undefined {
  const id = idPropertyOf(symbol);
  if (!id || constructor.kind !== "constructor" || superclassOf(symbol)) return undefined;
  const others = membersOf(symbol, "property").filter(
    (each) => each !== id && each.parameter && isSelectedByPlus(each.parameter, constructor),
  );
  return [id, ...others].map(({ name }) => name);
}

const KINDS = {
  text: ["kotlin.String"],
  number: [
    ...["Byte", "Short", "Int", "Long", "Float", "Double"].map((name) => `kotlin.${name}`),
    "java.math.BigDecimal",
  ],
  time: [
    "java.util.Date",
    ...["LocalDate", "LocalDateTime", "Instant", "OffsetDateTime"].map((name) => `java.time.${name}`),
  ],
};

function kindOf({ type: { source } }: JvmParameter): string | undefined {
  if (classOf(source)?.declaration.classKind === "enum") return "enum";
  return source && Object.entries(KINDS).find(([, names]) => isNamed(source, ...names))?.[0];
}

/** A driver gives any column as text. True where either type is not known. */
function converts(from: JvmParameter, to: JvmParameter): boolean {
  const [given, wanted] = [kindOf(from), kindOf(to)];
  return given === undefined || wanted === undefined || wanted === "text" || given === wanted;
}

function isRepaired({ name, declaration }: JvmParameter, columns: readonly string[], mapping: AutoMapping): boolean {
  if (mapping.properties.includes(name)) return true;
  if (!mapping.fillsProperties || declaration?.binding === undefined) return false;
  const mayDropUnderscores = dropsUnderscoresFor(mapping.file) || mayBeOnFor("mapUnderscoreToCamelCase", mapping.file);
  return mayDropUnderscores || columns.some((column) => column.toLowerCase() === name.toLowerCase());
}
