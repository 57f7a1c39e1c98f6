"""Print docs/commands.md from the commands' own help and the limits. `make reference` runs this."""

from typer.main import get_command
from typer.testing import CliRunner

from cascadefree.db.search import query, runs
from cascadefree.pipeline import limits
from cascadefree.pipeline.cli.app import app
from cascadefree.pipeline.readers.formulas import quotients

INTRODUCTION = """# Commands

`make reference` writes this page from the commands' help.

Results go to standard output, progress and errors to standard error. Bad input exits 2 with one
line that names the cause. A failed check or an unfinished run exits 1, and an interrupted one 130.
On a terminal, a command that takes over two seconds says that it is working. Ctrl-C ends any
command within two seconds.
`cascadefree --install-completion` sets up your shell.

In JSON, lists of integers are arrays of decimal strings, and fractions strings such as `"-1/7"`.
"""
LIMITS = {
    "Summands or multiplier k": limits.MAX_K,
    "Base or alphabet N": limits.MAX_BASE,
    "Bound m on ripples": limits.MAX_BOUND,
    "Terms of one sequence": limits.MAX_TERMS,
    "Digits in those terms together": limits.MAX_DIGITS_OF_TERMS,
    "Systems in one run": limits.MAX_GRID_SIZE,
    "Digits in the terms of one run": limits.MAX_DIGITS_OF_GRID,
    "k in `formula`": limits.MAX_FORMULA_K,
    "N in `moduli`": limits.MAX_MODULI_N,
    "L in `dispersion`": limits.MAX_DISPERSION_LENGTH,
    "`--length` in `count`, `distribution` and `sample`": limits.MAX_WORD_LENGTH,
    "Digits in the counts of `distribution`": limits.MAX_DIGITS_OF_COUNTS,
    "For `carries`: moves × min(L, 100 × states) × those digits": limits.MAX_CARRIES_WORK,
    "Count × L in `sample`": limits.MAX_SAMPLED_DIGITS,
    "Bytes, by estimate, of the counts that `sample` draws by": limits.MAX_SAMPLING_BYTES,
    "Seconds, by estimate, of drawing in `sample`": limits.MAX_SAMPLING_SECONDS,
    "Radix of `sample`": limits.MAX_RADIX,
    "Characters in a question": limits.MAX_QUESTION_CHARACTERS,
    "Its operands": limits.MAX_OPERANDS,
    "Its conditions": limits.MAX_CONDITIONS,
    "Its base, as a power of 2": limits.MAX_BASE_BITS,
    "Bits in its n, or in another of its numbers": limits.MAX_NUMBER_BITS,
    "Its terms by n": limits.MAX_TERMS_BY_N,
    "Order of its recurrence": limits.MAX_QUESTION_ORDER,
    "States of its machine at a time": limits.MAX_QUESTION_STATES,
    "Classes of its digit columns": limits.MAX_COLUMN_CLASSES,
    "Bytes, by estimate, of its moves, counts or long numbers": limits.MAX_MACHINE_BYTES,
    "Seconds, by estimate, of building its machine": limits.MAX_BUILDING_SECONDS,
    "Seconds, by estimate, of counting": limits.MAX_COUNTING_SECONDS,
    "For rules by n: the base": limits.MAX_RULE_BASE,
    "The base × the square of the states": limits.MAX_RULE_ENTRIES,
    "Moves between those states": limits.MAX_RULE_MOVES,
    "Independent sequences that the states give, and so the rank": limits.MAX_RULE_DIMENSION,
    "Seconds, by estimate, of finding the rules": limits.MAX_RULE_SECONDS,
    "Carries in the chain that `count` shows": limits.MAX_CHAIN_CARRIES,
    "Those carries × the bits of a count of columns": limits.MAX_CHAIN_BITS,
    "States of a machine": limits.MAX_MACHINE_STATES,
    "Digits of a machine": limits.MAX_MACHINE_DIGITS,
    "Sum of a machine's weights": limits.MAX_TOTAL_WEIGHT,
    "Digits, by estimate, of an S that `compare` gives unasked": limits.MAX_UNASKED_WITNESS_DIGITS,
    "Characters in a machine's name": limits.MAX_NAME_LENGTH,
    "Bytes in a machine or grid file": limits.MAX_TOML_BYTES,
    "Bytes given to `identify`": limits.MAX_TERMS_FILE_BYTES,
    "Terms given to `identify`": limits.MAX_GIVEN_TERMS,
    "Digits in one such term": limits.MAX_TERM_DIGITS,
    "Order of a recurrence that `identify` finds": limits.MAX_GUESSED_ORDER,
    "Bytes in a line of a bulk file": limits.MAX_BULK_LINE_BYTES,
    "Characters in a query": query.MAX_QUERY_CHARACTERS,
    "Degree of a formula": quotients.MAX_DEGREE,
    "Depth of its brackets": quotients.MAX_NESTING,
    "Digits in one of its numbers": quotients.MAX_COEFFICIENT_DIGITS,
    "Conditions in a query": query.MAX_CONDITIONS,
    "Terms of each sequence that a search sees": runs.HORIZON,
}


def main() -> None:
    print(INTRODUCTION)
    for name in get_command(app).commands:
        result = CliRunner().invoke(
            app, [name, "--help"], prog_name="cascadefree", terminal_width=100
        )
        print(f"## {name}\n\n```text\n{result.output}```\n")
    print("## Limits\n\n| What | At most |\n|---|---:|")
    for what, limit in LIMITS.items():
        print(f"| {what} | {limit:,} |")


if __name__ == "__main__":
    main()
