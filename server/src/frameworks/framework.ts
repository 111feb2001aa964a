/** The questions that a framework may answer. `questions/` puts each one to all frameworks. */
import type { ClassSymbol, FunctionSymbol } from "../store/symbols";
import type { LostDefault } from "./common/lost-default";
import type { Binding, Mapper, Relay } from "./common/mapper";
import type { Demands, SiteDemand, StaticDemand, WildcardDemand } from "./common/member-demands";
import type { Naming } from "./common/property-name";
import type { UniqueAnnotation } from "./common/unique-annotation";

export interface Framework {
  /** As the user knows it. */
  name: string;

  // Which classes do you bind, and on what evidence?
  /** For a library that is handed classes, in a call or by a relay. */
  mapper?: Mapper;
  /** For a framework that hands classes to such a library. */
  relays?: readonly Relay[];
  /** For a framework that builds objects by itself: the places that make it build this class. */
  bindingsOf?(symbol: ClassSymbol): readonly Binding[];
  /** Whether the class is one that it wires or runs, such as a service or a test, and so is no data. */
  isCollaborator?(symbol: ClassSymbol): boolean;

  // What do you call this property?
  naming?: Naming;

  // What must be static, where do you look for this annotation, and what must be free of wildcards?
  statics?: Demands<StaticDemand>;
  annotationSites?: Demands<SiteDemand>;
  wildcards?: Demands<WildcardDemand>;

  // Which methods and constructors do you call?
  /** The annotations by which it finds them. */
  entryPoints?: readonly string[];
  /** Nearly every annotation that these allow on a function marks an entry point. */
  entryPointPackages?: readonly string[];
  /** The annotations that it accepts on one method or constructor only. */
  uniqueAnnotations?: readonly UniqueAnnotation[];
  /** What becomes of the function's default arguments, where the framework calls it without them. */
  lostDefaultOf?(symbol: FunctionSymbol): LostDefault | undefined;

  // Which interfaces do you implement?
  /** Their annotations mark the functions that it implements with a proxy or generated code. */
  clientPackages?: readonly string[];
}
