import type { Fix, Offer, Withheld } from "../fix";

export interface Judged {
  fixes: Fix[];
  withheld: Withheld[];
}

/** Every fix passes through here before anyone sees it. */
export function judge(offers: readonly Offer[]): Judged {
  const made = offers.filter((offer) => offer !== undefined);
  return { fixes: made.filter((offer) => "edits" in offer), withheld: made.filter((offer) => "reason" in offer) };
}
