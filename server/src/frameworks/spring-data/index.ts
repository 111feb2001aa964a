import type { Framework } from "../framework";

export const springData: Framework = {
  name: "Spring Data",
  entryPoints: ["Creator", "Constructor"].map((name) => `org.springframework.data.annotation.Persistence${name}`),
};
