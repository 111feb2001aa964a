import { ALL_OPEN, OPEN, type Awkward } from "./case";
import { NEWER, WITH_JPA } from "./programs";

const lazyPublisher = (parameters: string, use: string) => `
@Embeddable class Seat(val city: String?, var floor: Int? = null)
@Entity class Publisher(@Id val id: Long?, ${parameters})
@Entity class Title(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var publisher: Publisher)
${use}`;

export const OPENINGS: Awkward[] = [
  ...[
    ["a chain", "if (p.seat.city != null) p.seat.city.length else 0", "seat"],
    ["a comparison", "if (p.id == 7L) p.id.toInt() else 0", "id"],
    ["a comparison the other way round", "if (wanted == p.id) p.id + 1 else 0", "id"],
    ["a local copy", "run { val id = p.id; if (id != null) p.id + 1 else 0 }", "id"],
  ].map(([how, code, name]) => ({
    name: `a smart cast through ${how}`,
    build: WITH_JPA,
    program: lazyPublisher(
      "@Embedded val seat: Seat",
      `fun read(p: Publisher, wanted: Long) = ${code}\nfun probe() = println(read(Publisher(7, Seat("Ulm")), 7))`,
    ),
    verdicts: { [ALL_OPEN]: RegExp(`Main.kt may smart-cast \`${name}\``), [OPEN]: /may smart-cast/ },
  })),
  {
    name: "tests of properties that no cast rests on",
    build: WITH_JPA,
    program: lazyPublisher(
      "@Embedded val seat: Seat",
      `fun show(id: Long?) = "$id"
fun read(p: Publisher) = if (p.id == 7L && p.seat.floor != null) show(p.id) + listOf(p.seat.floor) else "none"
fun probe() = println(read(Publisher(7, Seat("Ulm", 1))))`,
    ),
    verdicts: { [ALL_OPEN]: "unsafe", [OPEN]: "unsafe" },
  },
  {
    name: "a smart cast that the JPA plugin would undo",
    build: NEWER,
    program: `
      @Entity class Club(@Id val id: Long?, val name: String)
      fun twice(club: Club, id: Long) = if (club.id == id) club.id * 2 else 0
      fun probe() = println(twice(Club(4, "a"), 4))`,
    verdicts: { "Apply the no-arg compiler plugin": "unsafe" },
  },
  {
    name: "a smart cast of an override, which is final only through its class",
    build: WITH_JPA,
    program: `
      interface Named { val name: String? }
      @Entity class Club(@Id var id: Long, override val name: String?) : Named
      @Entity class Fan(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var club: Club)
      fun size(club: Club) = if (club.name != null) club.name.length else 0
      fun probe() = println(size(Club(1, "a")))`,
    verdicts: { [ALL_OPEN]: /may smart-cast `name`/, [OPEN]: /may smart-cast `name`/ },
  },
  {
    name: "a generated constructor that reflection would meet",
    program: `
      @Entity class Club(@Id val id: Long, val name: String)
      fun probe() = println(Club::class.java.constructors.single().parameterCount)`,
    verdicts: { "compiler plugin": /`constructors` in Main.kt would meet a further constructor/ },
  },
  {
    name: "collections and Java overrides that would gain a wildcard",
    build: WITH_JPA,
    program: `
      @Entity class Series(@Id var id: Long, @OneToMany var parts: List<Part>, @OneToMany var byCode: Map<String, Part>)
      @Entity class Part(@Id var id: Long)
      @Entity class Loan(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var part: Part)
      interface Binder { fun bind(parts: List<Part>): Int }
      fun probe() = println(Series::class.java.declaredFields.map { "?" in it.genericType.typeName } + Glue().bind(listOf()))
      //- Glue.java
      public class Glue implements Binder { @Override public int bind(java.util.List<Part> parts) { return 1; } }`,
    verdicts: { [ALL_OPEN]: "unsafe", [OPEN]: "unsafe" },
  },
  {
    name: "a collection whose alias would gain a wildcard",
    build: WITH_JPA,
    program: `
      typealias Parts = List<Part>
      @Entity class Series(@Id var id: Long, @OneToMany var parts: Parts)
      @Entity class Part(@Id var id: Long)
      @Entity class Loan(@Id var id: Long, @ManyToOne(fetch = FetchType.LAZY) var part: Part)
      fun probe() = println(Series(1, listOf()).parts)`,
    verdicts: { [ALL_OPEN]: /`parts` in Main.kt would gain a wildcard/ },
  },
];
