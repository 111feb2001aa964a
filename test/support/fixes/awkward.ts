/** Programs in which an obvious fix would do harm, or that a careless one would be withheld from. */
import { ADDITIONS } from "./additions";
import { CONSTRAINTS } from "./constraints";
import { INSERTIONS } from "./insertions";
import { OPENINGS } from "./openings";
import { OVERLOADS } from "./overloads";
import { REMOVALS } from "./removals";

export const AWKWARD = { ADDITIONS, REMOVALS, OPENINGS, OVERLOADS, INSERTIONS, CONSTRAINTS };
