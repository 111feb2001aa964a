import { window, workspace } from "vscode";

const SAMPLE = `package shop

import jakarta.persistence.*

// Hover on the squiggle, and then try the light bulb.
@Entity
data class Customer(
    @Id @GeneratedValue var id: Long? = null,
    var name: String = "",
)

class Catalog {
    // Hover on the name to see what Java and reflection see.
    fun search(text: String, limit: Int = 20): List<String> = emptyList()
}
`;

/** For the walkthrough. An untitled document is a project of its own, so it changes no finding in the workspace. */
export async function openSample(): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language: "kotlin", content: SAMPLE }));
}
