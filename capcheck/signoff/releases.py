"""The earlier releases, known by what they shipped. Only their reports may differ from a run today."""

import hashlib
from collections.abc import Iterator, Mapping

from ..files.sources import SHIPPED_PREFIX

_MODELS = "rules/models/"
# Each file's `digest`. When the version is raised, add the release that it replaces.
EARLIER_RELEASES = {
    "1.0.0": {
        "rules/audit.yaml": "c85329e685530775f18fcd13434543c2",
        "rules/climates/phoenix.yaml": "3b18284baebda8075da926ca38c5479f",
        "rules/default.yaml": "34e4027794bad36e74c058a437d99000",
        "rules/models/cde-arrhenius.yaml": "0e379be8601fdcb056746d7f5e192cfb",
        "rules/models/cde.yaml": "8bec898e2557680d6e5a04e1bf5fd595",
        "rules/models/chemi-con.yaml": "31076d124caf9a7967da904bb3d5fa2f",
        "rules/models/dfr.yaml": "0366c90b2644c2f0a12f543b7025258a",
        "rules/models/elna.yaml": "efdeb5df1f0755bcc26de0a2d8550196",
        "rules/models/esr-drift.yaml": "2b039433826781c28fb083c3d5eeca38",
        "rules/models/jianghai.yaml": "f0224ad52979463ea3975a5b18c6d386",
        "rules/models/panasonic.yaml": "55f133b76fe7048832c2073ea0aa653c",
        "rules/models/polymer-10k.yaml": "5981baef434e2372c39f41cbed1a2c9f",
        "rules/models/polymer.yaml": "451aa70206b5afbf39f11b2e71824d41",
        "rules/models/rifa.yaml": "0398d0a9cac0b230a9122e2765ab2f35",
        "rules/models/rubycon.yaml": "85d677ad14cb2fd50da0be8e461a624f",
        "rules/parts/starter.yaml": "775184f28cff125c288e01fa24e284df",
        "rules/strict.yaml": "495beb9283fa3ddfcc09c9aefd551857",
    },
}


def digest(data: bytes) -> str:
    """Whatever the line endings: git may have changed them."""
    return hashlib.sha256(b"\n".join(data.splitlines())).hexdigest()[:32]


def not_of_release(release: str, inputs: Mapping[str, bytes]) -> Iterator[str]:
    """How the files attached as shipped differ from those that the release shipped."""
    known = EARLIER_RELEASES[release]
    attached = {key.removeprefix(SHIPPED_PREFIX): inputs[key] for key in inputs if key.startswith(SHIPPED_PREFIX)}
    for name, data in attached.items():
        if known.get(name) != digest(data):
            yield f"{name} is attached as shipped, but is not what capcheck {release} shipped"
    if any(name.startswith(_MODELS) for name in attached):
        lacking = (name for name in known if name.startswith(_MODELS) and name not in attached)
        yield from (f"{name} came with capcheck {release}, but is not attached" for name in lacking)
