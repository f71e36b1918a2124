"""Makes an HTML export one page that needs no network, for `run --html` and JupyterLab's menu."""

import re
from typing import Any

import nh3
from jinja2 import ChoiceLoader, DictLoader, pass_context
from latex2mathml.converter import convert
from nbconvert import HTMLExporter
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath
from nbconvert.preprocessors import Preprocessor
from nbformat import NotebookNode

from groundnote import kernelspec

# The stock page loads its scripts from the web. A slider's own script does not survive
# sanitising, so the page moves the sliders.
OFFLINE_PAGE = """{% extends 'lab/index.html.j2' %}
{% block html_head_js %}{% endblock %}
{% block jupyter_widgets %}{% endblock %}
{% block html_head_js_mathjax %}{% endblock %}
{% block html_head_js_mermaidjs %}{% endblock %}
{% block body_header %}{{ super() }}<style>math[display=block]{margin:1em 0}</style>{% endblock %}
{% block footer_js %}<script>
document.addEventListener("input", ({target}) => {
  const frames = target.parentNode.parentNode.querySelectorAll(":scope > [data-value]");
  frames.forEach((frame, i) => frame.style.display = i == target.value ? "block" : "none");
  target.nextElementSibling.textContent = frames[target.value].dataset.value;
});
</script>{% endblock %}
"""
MATHML = (
    "math menclose mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow"
    " mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover"
)
HARMLESS_ATTRIBUTES = (
    "class id role style title open type min max value autocomplete accent columnalign"
    " columnspacing display displaystyle fence form largeop linethickness lspace mathvariant"
    " maxsize minsize movablelimits notation rowspacing rspace scriptlevel separator stretchy width"
)
LOADS_SOMETHING = re.compile(r"url\(|image-set\(|\\", re.IGNORECASE)


def harmless_value(tag: str, attribute: str, value: str) -> str | None:
    """Only an image may be embedded, and a style loads nothing."""
    embedded = attribute in ("src", "href") and re.sub(r"\s", "", value).lower().startswith("data:")
    if embedded and not (tag == "img" and value.startswith("data:image/")):
        return None
    return None if attribute == "style" and LOADS_SOMETHING.search(value) else value


def sanitise(html: object) -> str:
    """Drops scripts and handlers. nbconvert's own filter also turns figures and tables to text."""
    return nh3.clean(
        html.decode() if isinstance(html, bytes) else str(html),
        tags=nh3.ALLOWED_TAGS | {"input", "label", "progress", "tfoot", *MATHML.split()},
        attributes={**nh3.ALLOWED_ATTRIBUTES, "*": set(HARMLESS_ATTRIBUTES.split())},
        generic_attribute_prefixes={"data-", "aria-"},
        url_schemes=nh3.ALLOWED_URL_SCHEMES | {"data"},
        attribute_filter=harmless_value,
    )


class MathMlRenderer(IPythonRenderer):
    """Equations become MathML, which browsers set themselves."""

    def mathml(self, latex: str, display: str) -> str:
        try:
            return convert(latex, display=display)
        except Exception:  # the converter has no one class of error
            return f"<code>{self.escape_html(latex)}</code>"

    def inline_math(self, body: str) -> str:
        return self.mathml(body, "inline")

    def block_math(self, body: str) -> str:
        return self.mathml(body, "block")

    def latex_environment(self, name: str, body: str) -> str:
        plain = name.rstrip("*") == "equation"
        return self.block_math(body if plain else rf"\begin{{{name}}}{body}\end{{{name}}}")


@pass_context
def markdown_to_html(context: Any, source: str) -> str:  # noqa: ANN401
    attachments = context.get("cell", {}).get("attachments", {})
    renderer = MathMlRenderer(escape=False, attachments=attachments)
    return MarkdownWithMath(renderer=renderer).render(source)


def make_offline(exporter: HTMLExporter) -> None:
    """Setting `raw_template` would drop the filters of an export that is under way."""
    templates = exporter.environment
    templates.loader = ChoiceLoader([DictLoader({"offline.j2": OFFLINE_PAGE}), templates.loader])
    exporter.template_file = "offline.j2"
    exporter.register_filter("markdown2html", markdown_to_html)
    exporter.register_filter("clean_html", sanitise)


def to_html(notebook: NotebookNode, title: str) -> str:
    exporter = HTMLExporter()
    make_offline(exporter)
    html: str = exporter.from_notebook_node(notebook, {"metadata": {"name": title}})[0]
    return html


class OfflinePage(Preprocessor):
    """Adapts the server's exporter, which is made anew for each request, to our notebooks.

    Other kernels' notebooks, and slides and PDF, whose exporters derive from it, stay as they are.
    """

    def preprocess(self, nb: NotebookNode, resources: object) -> tuple[NotebookNode, object]:
        ours = nb.metadata.get("kernelspec", {}).get("name") == kernelspec.NAME
        if ours and type(self.parent) is HTMLExporter:
            make_offline(self.parent)
        return nb, resources
