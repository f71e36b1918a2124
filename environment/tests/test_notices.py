"""docs/notices.md against what the jar really holds."""

import re
import zipfile

import yaml

from groundnote import build, commands, java, places

PAGE = (places.ROOT / "docs" / "notices.md").read_text(encoding="utf-8")
LIST = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:list"


def test_the_page_lists_exactly_the_bundled_libraries(tmp_path):
    """The shaded jar takes Maven's runtime dependencies. A new version may have a new licence."""
    listing = tmp_path / "dependencies.txt"
    options = ["--quiet", "--projects", "kernel-lib", "-DincludeScope=runtime"]
    build.maven(java.find(), [*options, LIST, f"-DoutputFile={listing}"], "Maven listed nothing.")
    bundled = set(re.findall(r"[\w.-]+:([\w.-]+):jar:([\w.-]+):", listing.read_text()))
    rows = re.findall(r"^\| [^|]+ \| (`[^|]+`) \| ([\w.-]+) \|", PAGE, re.MULTILINE)
    listed = {(name, version) for names, version in rows for name in re.findall("`(.+?)`", names)}
    assert len(bundled) > 50
    assert listed == bundled


def test_the_jar_carries_each_licence_and_the_page_names_its_fonts_and_tables():
    texts = {f"licenses/{file.name}" for file in (places.ROOT / "licenses").iterdir()}
    assert set(re.findall(r"\]\(\.\./(licenses/.+?)\)", PAGE)) == texts
    with zipfile.ZipFile(places.JAR) as jar:
        for file in ["LICENSE", "NOTICE", "docs/notices.md", *texts]:
            assert jar.read(f"META-INF/groundnote/{file}") == (places.ROOT / file).read_bytes()
        assert jar.read("META-INF/NOTICE").startswith(b"Groundnote")
        names = "\n".join(jar.namelist())
    fonts = re.findall(r"[^/\n]+\.[ot]tf$", names, re.MULTILINE)
    studies = re.findall(r"data-samples/([^/\n]+)/", names)
    assert fonts
    assert studies
    assert [name for name in {*fonts, *studies} if f"`{name}`" not in PAGE] == []


def test_the_citation_and_the_manual_name_this_version():
    citation = yaml.safe_load((places.ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert citation["version"] == commands.version()
    manual = (places.ROOT / "docs" / "install.md").read_text(encoding="utf-8")
    assert set(re.findall(r"(?:groundnote-|<version>)(\d[\d.]*\d)", manual)) == {commands.version()}
