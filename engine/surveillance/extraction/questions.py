"""What could be chosen where the loader cannot go on by itself."""

from engine.messages import InputError, Message
from engine.surveillance.choices import Ambiguous, Answer, Choices
from engine.surveillance.parsing import person_words
from engine.surveillance.parsing import vocabulary as known
from engine.surveillance.parsing.spellings import split_heading
from engine.surveillance.roles import evidence
from engine.surveillance.roles.layout import Layout
from engine.surveillance.table import Column

_MOST_ANSWERS = 300
_NEVER_COUNTS = (known.POSITION, known.CODE, person_words.PRIVATE)


def way_on(layout: Layout, choices: Choices, problem: Message) -> InputError:
    """`problem`, with the choices that would get past it."""
    answers = answers_for_counts(layout, choices) if layout.is_dated else _answers_for_dates(layout)
    if not answers:
        return InputError("{problem}", problem=problem)
    question = (
        Message("Which holds the cases?") if layout.is_dated else Message("Which holds the dates?")
    )
    return Ambiguous("{problem} {question}", problem=problem, question=question).offering(answers)


def answers_for_counts(layout: Layout, choices: Choices) -> list[Answer]:
    columns = layout.table.columns
    if layout.having("indicator"):
        names = columns[layout.having("indicator")[0]].categorical.labels
    elif layout.shape == "dates_across":
        headings = (columns[at].heading for at in layout.having("value"))
        names = [(split_heading(heading) or ("",))[0] or layout.table.name for heading in headings]
    else:
        numbers = layout.having("value") + layout.having("ignore")
        names = [
            columns[at].heading
            for at in numbers[:_MOST_ANSWERS]
            if _could_count(columns[at])
            and (layout.roles[at] == "value" or not known.is_only_of_time(columns[at].heading))
        ]
    names = list(dict.fromkeys(filter(None, names)))[:_MOST_ANSWERS]
    answers = [Answer(name, "sources", name, "cases") for name in names]
    is_open = layout.shape == "long" and not layout.having("indicator") and not choices.rows
    is_crowded = evidence.distinct_share([columns[at] for at in layout.times]) < 1
    if is_open and (is_crowded or sum(not evidence.holds_numbers(one) for one in columns) > 2):
        answers.append(Answer(Message("None: each row is one person"), "rows", "people"))
    return answers


def _could_count(column: Column) -> bool:
    if not evidence.holds_numbers(column) or evidence.holds_long_codes(column):
        return False
    is_label = any(kind.found_in(column.heading) for kind in _NEVER_COUNTS)
    is_rate = known.is_not_a_count(column.heading) and evidence.holds_fractions(column)
    return not is_label and not is_rate and not evidence.numbers_rows(column, 30)


def _answers_for_dates(layout: Layout) -> list[Answer]:
    """Any column with digits could hold dates, or the numbers of days or weeks."""
    answers: list[Answer] = []
    columns = layout.table.columns
    places = [columns[at] for at in layout.having("region", "code", "disease", "indicator")]
    years = (x for x in columns if known.YEAR.found_in(x.heading) and evidence.holds_years(x))
    # Where a place has one row a year, no other column can date it more finely.
    if any(len(set(x.sample)) > 1 and evidence.distinct_share([x, *places]) > 0.95 for x in years):
        return answers
    for at in layout.having("ignore", "value", "group", "region")[:_MOST_ANSWERS]:
        column = layout.table.columns[at]
        cells = evidence.filled(column)
        has_digits = sum(any(map(str.isdigit, cell)) for cell in cells) > 0.8 * len(cells)
        if not has_digits or evidence.holds_fractions(column):
            continue
        if person_words.is_private(column.heading) or known.YEAR.found_in(column.heading):
            continue
        heading = column.heading
        answers.append(Answer(heading, "roles", "date", heading))
        if evidence.holds_numbers(column) and not any(map(evidence.is_packed_date, cells)):
            label = Message("'{column}', as the numbers of weeks", column=heading)
            answers.append(Answer(label, "roles", "week", heading))
    return answers
