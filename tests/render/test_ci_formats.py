import csv
import io
import json
import pickle
from xml.etree import ElementTree

import pytest
import yaml
from designs import ROOT, capcheck, run, saved, spec
from reports import WAIVER

from capcheck.outputs import list_format
from capcheck.problems import Location, Problem

HOT = spec(bank={"ambient": "100 °C"})
UNRATED = spec({"rated_life": None})
WARNED = spec(bank={"voltage": "48 V"})
WAIVED = HOT | {"waivers": [WAIVER | {"rule": "life.required"}]}
ENDINGS = (".xml", ".sarif", ".csv", ".md")


def text(ending, *designs, fail_on="error", problems=()):
    module = list_format(ending)
    return module.document([pickle.loads(pickle.dumps(module.piece(run(d), fail_on))) for d in designs], problems)


def junit(*designs, **how):
    root = ElementTree.fromstring(text(".xml", *designs, **how).encode())
    return root, {case.get("name"): [child.tag for child in case] for case in root.iter("testcase")}


def sarif(*designs, **how):
    (found,) = json.loads(text(".sarif", *designs, **how))["runs"]
    return found, {result["ruleId"]: result for result in found["results"]}


def rows(*designs, **how):
    return {row["rule"]: row for row in csv.DictReader(io.StringIO(text(".csv", *designs, **how)[1:]))}


def named(name, design=HOT):
    return design | {"design": {"name": name}, "banks": {name: design["banks"]["B"]}}


def test_pass_is_green_everywhere():
    root, cases = junit(spec())
    assert (root.get("failures"), root.get("errors"), cases["life.required"]) == ("0", "0", [])
    assert int(root.get("tests")) == len(cases)
    assert all(result["level"] == "note" for result in sarif(spec())[0]["results"])
    assert text(".md", spec()).startswith("# capcheck: PASS\n")


@pytest.mark.parametrize(
    ("design", "tag", "outcome", "verdict"),
    [(HOT, "failure", "fail", "FAIL"), (UNRATED, "error", "not_evaluated", "INCOMPLETE")],
)
def test_error_rule_that_fails_or_is_not_evaluated_is_never_green(design, tag, outcome, verdict):
    root, cases = junit(spec(), design)
    assert cases["life.required"] == [tag] and int(root.get(f"{tag}s")) == len(list(root.iter(tag)))
    assert sarif(design)[1]["life.required"]["level"] == "error"
    assert rows(design)["life.required"]["outcome"] == outcome
    assert text(".md", spec(), design).startswith(f"# capcheck: {verdict}\n")


def test_unreadable_file_is_never_green():
    how = {"problems": [Problem(Location("my specs/bad.yaml", 3), "no such unit")]}
    assert junit(spec(), **how)[0].get("errors") == "1"
    found, results = sarif(spec(), **how)
    assert found["invocations"] == [{"executionSuccessful": True}]  # or GitHub drops the results
    assert all(rule["help"]["text"] and rule["fullDescription"]["text"] for rule in found["tool"]["driver"]["rules"])
    assert results["capcheck.input"]["level"] == "error"
    assert results["capcheck.input"]["locations"] == [
        {"physicalLocation": {"artifactLocation": {"uri": "my%20specs/bad.yaml"}, "region": {"startLine": 3}}}
    ]
    assert rows(spec(), **how)["capcheck.input"]["verdict"] == "incomplete"
    assert text(".md", spec(), **how).startswith("# capcheck: INCOMPLETE\n")


def test_warning_fails_only_when_asked_to():
    assert junit(WARNED)[1]["voltage.derating"] == ["skipped"]
    assert junit(WARNED, fail_on="warning")[1]["voltage.derating"] == ["failure"]
    assert sarif(WARNED)[1]["voltage.derating"]["level"] == "warning"
    assert sarif(WARNED, fail_on="warning")[1]["voltage.derating"]["level"] == "error"
    assert text(".md", WARNED, fail_on="warning").startswith("# capcheck: FAIL, on warnings\n")


@pytest.mark.parametrize("ending", ENDINGS)
def test_waivers_idle_waivers_and_loosened_rules_show(ending):
    assert "approved by Lead engineer: A short trial" in text(ending, WAIVED)
    assert "waives nothing" in text(ending, spec(waivers=WAIVED["waivers"]))
    assert "from 0.9 to 0.99" in text(ending, spec(rules={"parameters": {"voltage_derating": 0.99}}))


def test_waived_finding_is_neither_a_pass_nor_a_failure():
    assert junit(WAIVED)[1]["life.required"] == ["skipped"]
    assert sarif(WAIVED)[1]["life.required"]["suppressions"][0]["status"] == "accepted"


def test_sarif_describes_each_rule_and_keeps_fingerprints_when_values_change():
    found, results = sarif(HOT, WARNED)
    assert {rule["id"] for rule in found["tool"]["driver"]["rules"]} == set(results)
    hotter = sarif(spec(bank={"ambient": "102 °C"}))[1]["life.required"]
    assert hotter["partialFingerprints"] == results["life.required"]["partialFingerprints"]
    assert len({each["partialFingerprints"]["primaryLocationLineHash"] for each in results.values()}) == len(results)


def test_csv_is_marked_as_utf8_and_keeps_numbers_as_numbers():
    assert text(".csv", WARNED).startswith("\ufefffile,line,")
    row = rows(WARNED)["voltage.derating"]
    assert [float(row[key]) for key in ("actual", "limit", "margin")] == pytest.approx([48 / 50, 0.9, -0.06], abs=1e-4)


@pytest.mark.parametrize("name", ["=1+1", "+12 V rail", "-5 V rail", "@SUM(A1)", "rail;=1+1", 'rail;"=1+1', "＝1+1"])
def test_csv_text_cannot_become_a_formula_at_commas_or_semicolons(name):
    row = rows(named(name))["life.required"]
    assert row["bank"].replace("'", "") == name
    assert not any(piece.lstrip('"')[0] in "=+-@＝" for key in ("bank", "design") for piece in row[key].split(";"))


def test_users_text_stays_text():
    name = "<img src=x> a|b *c* [d](e) `f` {0} @team https://example.com"
    assert junit(named(name))[0].find(".//testcase").get("classname") == f"spec.yaml: {name}"
    assert r"\[d\](e) `f` {{0}}" in sarif(named(name))[1]["life.required"]["message"]["text"]
    assert r"| &lt;img src=x&gt; a\|b \*c\* \[d\](e) \`f\` \{0\} @&#8288;team https:&#8288;//example.com |" in text(
        ".md", named(name)
    )


def test_control_characters_do_not_break_the_xml():
    root, _ = junit(problems=[Problem(Location("a\x1b\udcff.yaml"), "bad \x00 \uffff")])
    assert root.find(".//error").get("message") == "bad \ufffd \ufffd"


def test_one_run_writes_every_format(tmp_path):
    outputs = [word for ending in ENDINGS for word in ("-o", tmp_path / f"out{ending}")]
    assert capcheck("check", saved(tmp_path, HOT), *outputs).exit_code == 1
    assert all("life.required" in (tmp_path / f"out{ending}").read_text(encoding="utf-8") for ending in ENDINGS)


def test_pre_commit_hook_checks_the_specs_folder(tmp_path, monkeypatch):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    monkeypatch.chdir(tmp_path)
    saved(tmp_path, HOT, "specs/a.yaml")
    saved(tmp_path, "extends: default\n", "specs/pack.yaml")
    assert capcheck(*hook["entry"].split()[1:], *hook["args"]).exit_code == 1


def test_sarif_keeps_like_problems_apart():
    problems = [Problem(Location("a.yaml", line), "the same words") for line in (3, 9)]
    results = sarif(problems=problems)[0]["results"]
    assert len({each["partialFingerprints"]["primaryLocationLineHash"] for each in results}) == 2
