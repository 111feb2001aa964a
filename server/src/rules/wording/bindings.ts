/** How messages point at the places that bind a class. */
import type { Binding, Handover } from "../../frameworks/common/mapper";
import type { RelatedLocation } from "../rule";
import { related } from ".";

/** Enough to show the pattern. */
const MAX_RELATED = 5;

type Bound = Handover | (Binding & { framework: { name: string }; role?: string });

export function relatedToBinding(binding: Bound): RelatedLocation {
  const { target, within, direction, role } = binding;
  const { name } = "mapper" in binding ? binding.mapper : binding.framework;
  const verb = direction === "read" ? "builds" : direction === "written" ? "writes" : "binds";
  const how = within ? `, through \`${within.name}\`` : "";
  return related(binding, `${name} ${verb} \`${target.name}\` here${how}${role ? `, as ${role}` : ""}.`);
}

/** The first few, each place once, and where their mapper is made plain. */
export function relatedToHandovers(handovers: readonly Handover[]): RelatedLocation[] {
  const distinct = [...new Map(handovers.toReversed().map((each) => [each.span, each])).values()].reverse();
  const plain = handovers.find(({ plainMapper, span }) => plainMapper && plainMapper.span !== span)?.plainMapper;
  return [
    ...distinct.slice(0, MAX_RELATED).map(relatedToBinding),
    ...(plain ? [related(plain, "This makes a mapper of its own, with nothing registered for Kotlin.")] : []),
  ];
}
