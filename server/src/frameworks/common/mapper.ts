/** The libraries that build or read an object of a class that they are handed, and the places that hand it over. */
import type { Environment } from "../../resolve/environment";
import type { Place, SourceFile } from "../../store/files";
import type { ClassSymbol } from "../../store/symbols";
import { classOf, typeArgumentsOf, type Type } from "../../store/types";
import type { Vocabulary } from "../../store/vocabulary";
import type { Expression } from "../../syntax/expressions";

/** `read`: the framework builds objects from data. `written`: it turns objects into data. */
export type Direction = "read" | "written";

export const BOTH_WAYS: readonly Direction[] = ["read", "written"];

export interface Mapper {
  /** As the user knows it. */
  name: string;
  /** Absent where only a framework calls it. */
  calls?: MapperCalls;
  /** The properties whose classes it binds in turn. */
  follows: "fields" | "visible" | "none";
  /** On a class or a property, these take the binding of it out of the library's hands, or leave it out. */
  ownWay?: Record<Direction, string[]>;
  /** The methods that give a class such a way of its own. */
  customisers?: Record<Direction, string[]>;
  /** On a class, these make it read the subclass that the data names. */
  polymorphic?: string[];
  /** Whether the workspace gives the class a way of its own in some other manner. */
  mayHaveAdapter?(symbol: ClassSymbol): boolean;
}

export interface MapperCalls {
  /** The classes that have the methods. */
  classes: string[];
  /** The top-level functions that make an object of one of them. */
  factories?: string[];
  /** Those that read take the class as their last argument, or as their type argument. Those that write take an object. */
  methods: Record<Direction, string[]>;
  /** A file is searched for calls only if it has one of these words, since `map` and its like are everywhere. */
  clues: string[];
  /** The classes whose anonymous subclasses stand for a generic type. */
  typeTokens: string[];
  /** Whether a receiver of unknown type is the library's all the same, as one that came from its own calls is. */
  isEvident?(receiver: Value, method: string): boolean;
}

/** A framework that hands classes to a mapper of its own. */
export interface Relay {
  /** One of these stands in each file that has handovers. */
  vocabulary: Vocabulary;
  handoversIn(file: SourceFile): Handover[];
  /** Absent or false where nothing suggests, before the file is parsed, that its mapper cannot call a constructor. */
  maySkipConstructors?(file: SourceFile): boolean;
}

/** A place that makes a framework build or read objects of a class. */
export interface Binding extends Place {
  target: ClassSymbol;
  /** Where the class is only a property's type, a subclass or a supertype: the class that the place names. */
  within?: ClassSymbol;
  /** Absent where the framework does both. */
  direction?: Direction;
}

export interface Value {
  expression: Expression;
  environment: Environment;
}

export interface Handover extends Binding {
  mapper: Mapper;
  file: SourceFile;
  direction: Direction;
  /** The mapper object. Absent for a relay that makes its own. */
  receiver?: Value;
  /** What the relay takes the class for: "a request body". */
  role?: string;
  /** Where the relay is told to make a mapper of its own, on which it registers nothing. */
  plainMapper?: Place;
  /** Of the relay's Jackson, where that is known. */
  generation?: Generation;
  /** The relay goes on to check the object's constraints. */
  isValidated?: boolean;
}

/** Jackson 2 and 3 are different libraries, which one build can have side by side. */
export type Generation = 2 | 3;

const CONTAINERS =
  /^(kotlin\.(Array|Pair|Triple)|kotlin\.collections\.\w+|java\.util\.(Optional|\w*(List|Set|Map|Collection)))$/;

/** The workspace classes that binding a value of this type meets first. */
export function classesIn(type: Type): ClassSymbol[] {
  const symbol = classOf(type);
  if (!symbol && !(type.kind === "class" && CONTAINERS.test(type.qualifiedName))) return [];
  const inside = typeArgumentsOf(type).flatMap((argument) => (argument.type ? classesIn(argument.type) : []));
  return symbol ? [symbol, ...inside] : inside;
}

/** The same within `Call<…>`, `ResponseEntity<…>`, `Flow<…>`, `Page<…>` and whatever else a framework takes off. */
export function payloadClassesIn(type: Type): ClassSymbol[] {
  if (classOf(type)) return classesIn(type);
  return typeArgumentsOf(type).flatMap((argument) => (argument.type ? payloadClassesIn(argument.type) : []));
}

/** One for each class and direction. */
export function handoversOf(
  targets: readonly ClassSymbol[],
  directions: readonly Direction[],
  place: Omit<Handover, "target" | "direction">,
): Handover[] {
  return targets.flatMap((target) => directions.map((direction) => ({ ...place, target, direction })));
}
