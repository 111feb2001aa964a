/** The libraries that build an object of a class that they are handed, and the calls that hand it over. */
import type { Environment } from "../../resolve/environment";
import type { Place, SourceFile } from "../../store/files";
import type { ClassSymbol } from "../../store/symbols";
import { classOf, typeArgumentsOf, type Type } from "../../store/types";
import type { Expression } from "../../syntax/expressions";

export interface Mapper {
  /** As the user knows it. */
  name: string;
  /** The classes that have the `methods`. */
  classes: string[];
  /** Each takes the class as its last argument, or as its type argument. */
  methods: string[];
  /** A file is searched for calls only if it has one of these words, since `map` and its like are everywhere. */
  clues: string[];
  /** The classes whose anonymous subclasses stand for a generic type. */
  typeTokens: string[];
  /** The methods that give a class a way of its own to be built. */
  customisers: string[];
  /** The properties whose classes it builds in turn. */
  follows: "fields" | "visible" | "none";
  /** On a class or a property, these take the building of it out of the library's hands, or leave it out. */
  ownWay: string[];
}

/** A framework that hands classes to a mapper of its own. */
export interface Relay {
  /** It may look at the file alone: its text, words and outline. */
  concerns(file: SourceFile): boolean;
  handoversIn(file: SourceFile): Handover[];
}

/** A place that makes a framework build or read objects of a class. */
export interface Binding extends Place {
  target: ClassSymbol;
  /** Where the class is only a property's type: the class that the place names. */
  within?: ClassSymbol;
}

export interface Value {
  expression: Expression;
  environment: Environment;
}

export interface Handover extends Binding {
  mapper: Mapper;
  file: SourceFile;
  /** The mapper object. Absent for a relay, which holds its own. */
  receiver?: Value;
}

const CONTAINERS = /^(kotlin\.Array|kotlin\.collections\.\w+|java\.util\.\w*(List|Set|Map|Collection))$/;

/** The workspace classes that reading a value of this type builds first. */
export function classesIn(type: Type): ClassSymbol[] {
  const symbol = classOf(type);
  if (!symbol && !(type.kind === "class" && CONTAINERS.test(type.qualifiedName))) return [];
  const inside = typeArgumentsOf(type).flatMap((argument) => (argument.type ? classesIn(argument.type) : []));
  return symbol ? [symbol, ...inside] : inside;
}
