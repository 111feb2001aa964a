/** What a mapper states, in one form for XML files and annotated interfaces. */
import type { Place } from "../../../store/files";
import type { ClassSymbol } from "../../../store/symbols";
import type { Span } from "../../../syntax/span";
import type { StatedBoxing } from "./java-types";

export interface MapperFacts {
  resultMaps: ResultMap[];
  references: MapReference[];
}

/** A piece of a statement: literal SQL, an `<include>` by its full id, or an element such as `<if>`. */
export type SqlPart =
  string | { include: string } | { element: string; attributes: Record<string, string>; parts: SqlPart[] };

export interface Statement extends Place {
  /** The name of the mapper method that runs it. */
  name: string;
  /** The element or the annotation that holds the SQL. */
  extent: Span;
  /** Absent where a provider builds the SQL, or an annotation's text is not a constant. */
  sql?: SqlPart[];
}

/** A result map, whether written out or implied by a `resultType` or a method's return type. */
export interface ResultMap extends Place {
  /** With its namespace. Absent where nothing can refer to it. */
  id?: string;
  /** Absent for a class outside the workspace. */
  type?: ClassSymbol;
  /** The map that it extends. */
  parentId?: string;
  /** Present where the map chooses the constructor itself. */
  constructorArguments?: ConstructorArgument[];
  /** The properties that statements of their own fill. */
  nestedSelects?: NestedSelect[];
  /** The properties that it maps explicitly. */
  properties: string[];
  autoMapping?: boolean;
  /** Whether it holds other maps, which are filled from the same rows. */
  joins: boolean;
  /** The use that comes with writing the map in a statement or within another map. */
  ownUse?: MapUse;
}

export interface ConstructorArgument {
  name?: string;
  /** Where its `javaType` is a primitive or a wrapper. */
  boxing?: StatedBoxing;
}

export interface NestedSelect extends Place {
  property: string;
  /** Absent where the setting `lazyLoadingEnabled` decides. */
  fetchType?: { isLazy: boolean; span: Span };
}

export type MapUse =
  | { kind: "select"; statement: Statement }
  /** The selects that MyBatis-Plus adds to a `BaseMapper`. */
  | { kind: "injected" }
  /** An association, a collection or a constructor argument of another map. */
  | { kind: "joined" }
  /** A case of a discriminator. */
  | { kind: "case" };

export interface MapReference extends Place {
  mapId: string;
  use: MapUse | { kind: "extends" };
}

/** One place where MyBatis has to choose a constructor of the class by itself. */
export interface AutoMapping extends Place {
  /** Absent for a result map that nothing in sight uses. */
  use?: MapUse;
  /** Their labels, where the query plainly lists them. */
  columns?: string[];
  /** Whether columns that the constructor did not take go to the properties of the same name. */
  fillsProperties: boolean;
  /** The properties that are mapped explicitly. */
  properties: string[];
  /** Whether other maps fill some of those from the same rows. */
  joins: boolean;
}

/** MyBatis takes a reference with a dot in it to be complete. */
export function inNamespace(namespace: string, id: string): string {
  return id.includes(".") ? id : `${namespace}.${id}`;
}
