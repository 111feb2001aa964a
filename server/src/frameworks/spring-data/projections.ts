/** The interfaces that a repository's queries return, which Spring Data implements with a proxy over each row. */
import { ancestorsOf } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { membersOf, symbolsIn, type ClassSymbol } from "../../store/symbols";
import { handoversOf, payloadClassesIn, type Mapper } from "../common/mapper";
import { mayBeIn } from "../common/inert-annotations";
import type { Framework } from "../framework";
import { REPOSITORY_WORDS } from "./repositories";

export const PROJECTIONS: Mapper = { name: "Spring Data", follows: "none" };

const isInterface = ({ declaration }: ClassSymbol) => declaration.classKind === "interface";

export const springDataProjections: Framework = {
  name: PROJECTIONS.name,
  mapper: PROJECTIONS,
  relays: [
    {
      vocabulary: REPOSITORY_WORDS,
      handoversIn: (file) =>
        symbolsIn(file, "class")
          .filter((each) => isInterface(each) && ancestorsOf(each).some((type) => mayBeIn(type, [SPRING_DATA])))
          .flatMap((repository) => membersOf(repository, "function"))
          .filter(({ declaration }) => !declaration.body)
          .flatMap((query) => {
            const place = { mapper: PROJECTIONS, file, span: query.declaration.nameSpan, role: "a projection" };
            return handoversOf(payloadClassesIn(typeOfSymbol(query)).filter(isInterface), ["read"], place);
          }),
    },
  ],
};

const SPRING_DATA = "org.springframework.data";
