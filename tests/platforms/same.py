"""Fails unless two result.json files are equal to the last digit, apart from what tells of the machine and the clock."""
import json
import sys

OF_THE_MACHINE = {"backend", "device", "simulation_seconds", "elapsed_seconds", "input_hashes"}


def leaves(node, path=""):
    if not isinstance(node, (dict, list)):
        return {path: node}
    children = node.items() if isinstance(node, dict) else enumerate(node)
    return {place: leaf for key, child in children if key not in OF_THE_MACHINE for place, leaf in leaves(child, f"{path}/{key}").items()}


def read(folder):
    with open(f"{folder}/result.json", encoding="utf-8") as file:
        return leaves(json.load(file))


expected, found = read(sys.argv[1]), read(sys.argv[2])
different = [place for place in expected | found if expected.get(place) != found.get(place)]
for place in different[:10]:
    print(f"{place}: {found.get(place)}, not {expected.get(place)}")
print(f"{sys.argv[2]}: {len(different)} of {len(expected)} values differ from {sys.argv[1]}")
sys.exit(bool(different) or found["/status"] != "complete")
