"""`distribution` and `sample` at the sizes of real adders, as multiples of starting up."""

from measure import CASCADEFREE, measure

WORK = [
    *(
        f"distribution --base 2 --length 2048 --statistic {name} --json"
        for name in ("ripple", "propagate", "carries")
    ),
    *(
        f"sample --base 2 --length 64 --count 10000 --ripple {longest} --json"
        for longest in (5, 60)
    ),
    "sample add-k8-n10-f7 --length 64 --count 10000 --json",
]

if __name__ == "__main__":
    unit = min(measure(CASCADEFREE, "show", "gpk-1-1-1").seconds for _ in range(3))
    for arguments in WORK:
        result = measure(CASCADEFREE, *arguments.split())
        print(f"{arguments}: {result}; {result.seconds / unit:.1f}× `show`")
