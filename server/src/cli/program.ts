/** The commands and their flags. A command's code is loaded when it runs, so that `--help` costs nothing. */
import { existsSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../../package.json";
import type { Parser } from "../syntax/parser";
import { createThreadedParser } from "../syntax/threaded-parser";
import type { ParserThread } from "../syntax/threads/thread";
import type { BaselineFlags } from "./baseline";
import type { CheckFlags } from "./check";
import type { ExplainFlags } from "./explain";
import type { ViewFlags } from "./session";
import { EXIT, fail, finish, guardOutput, UsageError } from "./terminal";

const SEVERITIES = ["error", "warning", "info"];

const EXIT_STATUS_HELP = `
Exit status: 0 clean, 1 findings at or above --fail-on, 2 could not run.`;

/** Runs the command, and ends the process. */
export function runCommand(args: string[], thread: ParserThread): void {
  guardOutput();
  run(args, createThreadedParser({ thread })).then(finish, fail);
}

/** Returns the exit status. */
async function run(args: string[], parser: Parser): Promise<number> {
  let status: number = EXIT.clean;
  const program = createProgram();

  withBuildFlags(checkCommand(program)).action(async (paths: string[], flags: CheckFlags) => {
    status = await (await import("./check")).check(paths, flags, parser);
  });
  withBuildFlags(baselineCommand(program)).action(async (paths: string[], flags: BaselineFlags) => {
    await (await import("./baseline")).baseline(paths, flags, parser);
  });
  withBuildFlags(membersCommand(program)).action(async (paths: string[], flags: ViewFlags) => {
    await (await import("./members")).members(paths, flags, parser);
  });
  withBuildFlags(factsCommand(program)).action(async (paths: string[], flags: ViewFlags) => {
    await (await import("./facts")).facts(paths, flags, parser);
  });
  explainCommand(program).action(async (rule: string | undefined, flags: ExplainFlags) => {
    status = await (await import("./explain")).explain(rule, flags, parser);
  });

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return EXIT.clean;
    if (error.code === "commander.help") return EXIT.couldNotRun;
    if (error.code === "commander.unknownCommand" && existsSync(args[0] ?? "")) {
      throw new UsageError(`a path needs a command before it, as in 'ktlens check ${args[0] ?? ""}'`);
    }
    throw new UsageError(error.message.replace(/^error: /, "").replace(/\n\(/, " ("));
  }
}

function createProgram(): Command {
  return new Command("ktlens")
    .description("Shows what the Kotlin compiler generates for the JVM, and where a Java framework will trip over it.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's help")
    .option("--stdio", "run the language server on standard input and output")
    .option("--node-ipc", "run the language server on Node's IPC channel")
    .enablePositionalOptions()
    .addHelpText("after", EXIT_STATUS_HELP)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
}

function checkCommand(program: Command): Command {
  return program
    .command("check")
    .description("report the traps in Kotlin, Java and Groovy files")
    .argument("[paths...]", "files and folders; the project around them is read too (default: the working folder)")
    .addOption(formatFlag("text", "json", "sarif", "github", "checkstyle", "gitlab"))
    .addOption(
      new Option("--fail-on <severity>", "the lowest severity that gives exit status 1 (default: warning)").choices([
        ...SEVERITIES,
        "never",
      ]),
    )
    .addOption(
      new Option("--min-severity <severity>", "the lowest severity that is shown and fixed").choices(SEVERITIES),
    )
    .option("--rule <id>", "run only this rule; repeat it, or separate ids with commas", appendIds)
    .option("--no-baseline", "also show the findings that the baseline lists")
    .option("--report-unused-suppressions", "name the suppressions that silence nothing")
    .option("--fix", "apply the safe fixes of warnings and errors, then report what is left")
    .option("--diff", "print the fixes as a patch, and change nothing")
    .option("--unsafe-fixes", "with --fix or --diff, also take fixes that change behaviour")
    .addHelpText("after", EXIT_STATUS_HELP);
}

function baselineCommand(program: Command): Command {
  return program
    .command("baseline")
    .description("record today's findings in .ktlens-baseline.json, so that only new ones are shown")
    .argument("[paths...]", "files and folders; the entries of others are kept (default: the working folder)")
    .option("--prune", "only remove the entries that no longer match a finding");
}

function membersCommand(program: Command): Command {
  return program
    .command("members")
    .description("print the JVM classes and members that Kotlin files compile to")
    .argument("<paths...>", "files and folders")
    .addOption(formatFlag("text", "json"));
}

function factsCommand(program: Command): Command {
  return program
    .command("facts")
    .description("print what was read from the build, and from which line")
    .argument("[paths...]", "files and folders (default: the working folder)")
    .addOption(formatFlag("text", "json"));
}

function explainCommand(program: Command): Command {
  return program
    .command("explain")
    .description("print a rule's page, list the rules, or explain a stack trace")
    .argument("[rule]", "a rule's id; leave it out for the list")
    .option(
      "--trace <file>",
      "find the cause of a stack trace in the working folder's project; - reads standard input",
    );
}

function formatFlag(...formats: string[]): Option {
  return new Option("--format <format>", "how to print the results").choices(formats).default("text");
}

function withBuildFlags(command: Command): Command {
  return command
    .option("--kotlin-version <version>", "the compiler to assume, in place of the build's", parseVersion)
    .option("--module-name <name>", "the suffix of internal members' names, in place of the build's", parseName);
}

function parseName(text: string): string {
  if (text.trim() !== "") return text;
  throw new InvalidArgumentError("Expected a name.");
}

function parseVersion(text: string): string {
  if (/^\d+\.\d+(\.\d+)?(-[\w.-]+)?$/.test(text)) return text;
  throw new InvalidArgumentError("Expected a version such as 1.9 or 2.2.20.");
}

function appendIds(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((id) => id.trim())];
}
