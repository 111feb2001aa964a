/** The annotations of JPA, which has the same ones under two package names. */
function persistence(...simpleNames: string[]): string[] {
  return simpleNames.flatMap((name) => [`jakarta.persistence.${name}`, `javax.persistence.${name}`]);
}

export const ENTITY = persistence("Entity");
export const EMBEDDABLE = persistence("Embeddable");
export const MAPPED_SUPERCLASS = persistence("MappedSuperclass");
export const MAPPED = [...ENTITY, ...MAPPED_SUPERCLASS, ...EMBEDDABLE];
export const ID_CLASS = persistence("IdClass");

export const ID = persistence("Id");
export const EMBEDDED_ID = persistence("EmbeddedId");
export const MAPS_ID = persistence("MapsId");
export const TRANSIENT = [...persistence("Transient"), "kotlin.jvm.Transient"];
export const NATURAL_ID = hibernate("NaturalId");
export const VERSION = persistence("Version");
export const GENERATORS = persistence("SequenceGenerator", "TableGenerator");
export const GENERATED_VALUE = persistence("GeneratedValue");
export const GENERATED_ID = [...GENERATED_VALUE, ...hibernate("UuidGenerator")];

export const TO_ONE = persistence("ManyToOne", "OneToOne");
export const TO_MANY = persistence("OneToMany", "ManyToMany", "ElementCollection");

export const EMBEDDED = persistence("Embedded", "EmbeddedId");
export const PERSIST_CALLBACKS = persistence("PrePersist", "PostPersist");
export const ACCESS = persistence("Access");

export const ROOM_COLUMNS = ["androidx.room.PrimaryKey", "androidx.room.ColumnInfo"];

export function hibernate(...simpleNames: string[]): string[] {
  return simpleNames.map((name) => `org.hibernate.annotations.${name}`);
}
