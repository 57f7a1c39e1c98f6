"""Indexes, class pages, the map and the statistics."""

from collections import Counter, defaultdict
from functools import partial
from typing import NamedTuple

from ...db.catalog import Catalog
from ...db.model.records import ChainRow, ShadowRow
from ...db.search.query import STATUSES
from ..directory import Directory, Listed, ListedSystem
from ..output import Output

_MAPPED_BASES = 40


class Index(NamedTuple):
    stem: str
    title: str
    size: int


def _sequence_indexes(
    output: Output, kind: str, groups: dict[str, tuple[str, list[Listed]]]
) -> list[Index]:
    indexes = []
    for key, (title, members) in groups.items():
        if members:
            indexes.append(Index(f"browse/{kind}-{key}", title, len(members)))
            output.paged(indexes[-1].stem, "browse/sequence_list.html", members, heading=title)
    return indexes


def _indexes_by_n(output: Output, directory: Directory) -> list[Index]:
    listed = sorted(directory.by_n.values(), key=lambda each: not each.known_as)
    if not listed:
        return []
    output.paged("browse/by-n", "browse/list_by_n.html", listed)
    return [Index("browse/by-n", "Sequences by n", len(listed))]


class ListedClass(NamedTuple):
    name: str
    has_page: bool
    first: ListedSystem
    size: int


def _class_pages(kind: str, output: Output, catalog: Catalog, directory: Directory) -> None:
    if kind == "chain":
        invariants = ((row.chain_class, row.invariant_factors) for row in catalog.rows(ChainRow))
    else:
        shadows = catalog.rows(ShadowRow)
        invariants = ((row.shadow_class, row.invariant_factors or row.charpoly) for row in shadows)
    for name, factors in invariants:
        if name in directory.classes_with_pages:
            systems = directory.classes[name]
            values = {"name": name, "kind": kind, "factors": factors.split(";")}
            output.paged(f"class/{name}", "browse/class.html", systems, size=len(systems), **values)


def _class_indexes(output: Output, directory: Directory) -> list[Index]:
    indexes = []
    for kind, prefix in (("shadow", "sh-"), ("chain", "ch-")):
        listed = [
            ListedClass(name, name in directory.classes_with_pages, members[0], len(members))
            for name, members in directory.classes.items()
            if name.startswith(prefix)
        ]
        index = Index(f"browse/{kind}-classes", f"{kind.title()} classes", len(listed))
        output.paged(index.stem, "browse/class_list.html", listed, heading=index.title, kind=kind)
        indexes.append(index)
    return indexes


def _status_map(output: Output, directory: Directory) -> None:
    maps = []
    for family in directory.families.values():
        counts: dict[tuple[int, int], Counter[str]] = defaultdict(Counter)
        chains = {}
        for system in directory.systems.values():
            if system.family == family.family and system.k and system.n:
                counts[system.k, system.n][system.sequence.chebyshev] += 1
                chains[system.k, system.n] = system.chain_class
        if counts:
            ks, bases = (sorted(set(axis)) for axis in zip(*counts, strict=True))
            drawn = bases[:_MAPPED_BASES]
            axes = {"ks": ks, "bases": drawn, "omitted": len(bases) - len(drawn)}
            maps.append({"family": family, "counts": dict(counts), "chains": chains, **axes})
    output.page("map.html", "browse/map.html", maps=maps)


def _statistics(output: Output, catalog: Catalog, directory: Directory) -> None:
    counts = ", ".join(f"sum(chebyshev = '{status}')" for status in STATUSES)
    output.page(
        "statistics.html",
        "browse/statistics.html",
        directory=directory,
        families=catalog.sql(
            f"SELECT family, count(*), count(DISTINCT sequence_id), count(DISTINCT shadow_class), "
            f"count(DISTINCT chain_class), sum(irreducible), {counts} FROM catalog GROUP BY family"
        ),
        orders=catalog.sql("SELECT recurrence_order, count(*) FROM sequences GROUP BY 1"),
        bases=catalog.sql(
            "SELECT base, count(*), max(rank), "
            "sum(sequence_id IN (SELECT sequence_id FROM by_n_matches)), "
            "sum(sums_id IN (SELECT sequence_id FROM sequences)) FROM by_n_sequences GROUP BY 1"
        ),
    )


def _lists(output: Output, catalog: Catalog, directory: Directory) -> None:
    for family in directory.families.values():
        members = [s for s in directory.systems.values() if s.family == family.family]
        output.paged(
            f"browse/family-{family.family}", "browse/system_list.html", members, family=family
        )
    statuses = {
        status: (
            f"Chebyshev status: {status}",
            [s for s in directory.by_size if s.chebyshev == status],
        )
        for status in STATUSES
    }
    orders: dict[str, tuple[str, list[Listed]]] = {}
    for listed in directory.by_signature:
        title = f"Signatures of order {listed.order}"
        orders.setdefault(f"order{listed.order}", (title, []))[1].append(listed)
    linked = sorted((s for s in directory.by_size if s.a_numbers), key=lambda s: s.a_numbers)
    sizes = Counter(system.family for system in directory.systems.values())
    output.page(
        "browse.html",
        "browse/browse.html",
        families=[
            Index(f"browse/family-{f.family}", f.title, sizes[f.family])
            for f in directory.families.values()
        ],
        by_n=_indexes_by_n(output, directory),
        statuses=_sequence_indexes(output, "status", statuses),
        signatures=_sequence_indexes(output, "signature", orders),
        classes=_class_indexes(output, directory),
        linked=_sequence_indexes(
            output, "in", {"oeis": ("Sequences that agree with an OEIS entry", linked)}
        ),
    )
    _status_map(output, directory)


# Each can be rendered apart from the others.
BROWSE_PARTS = (
    _lists,
    partial(_class_pages, "shadow"),
    partial(_class_pages, "chain"),
    _statistics,
)
