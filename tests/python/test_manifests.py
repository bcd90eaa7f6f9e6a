"""What the crates' manifests promise to their users."""

import json
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def test_every_lower_bound_is_the_locked_version():
    """No test runs an older version, so none may be allowed."""
    command = ["cargo", "metadata", "--locked", "--all-features", "--format-version", "1"]
    metadata = json.loads(subprocess.check_output(command, cwd=ROOT))
    packages = {package["id"]: package for package in metadata["packages"]}
    checked = 0
    for node in metadata["resolve"]["nodes"]:
        if node["id"] not in metadata["workspace_members"]:
            continue
        used = {packages[each]["name"]: packages[each]["version"] for each in node["dependencies"]}
        for wanted in packages[node["id"]]["dependencies"]:
            if wanted["source"]:
                assert wanted["req"].lstrip("^=") == used[wanted["name"]], (node["id"], wanted)
                checked += 1
    assert checked > 50


def test_every_published_crate_has_its_readme_and_licences():
    command = ["cargo", "metadata", "--locked", "--no-deps", "--format-version", "1"]
    packages = json.loads(subprocess.check_output(command, cwd=ROOT))["packages"]
    published = [package["name"] for package in packages if package["publish"] != []]
    assert len(published) >= 7
    for name in published:
        command = ["cargo", "package", "--locked", "--list", "--allow-dirty", "--package", name]
        files = subprocess.check_output(command, cwd=ROOT, text=True).splitlines()
        assert {"README.md", "LICENSE-APACHE", "LICENSE-MIT"} <= set(files), name
