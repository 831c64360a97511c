"""`labsolver lab`: write the chapters as notebooks and open them in JupyterLab."""

import argparse
import sys
from collections.abc import Collection, Sequence
from pathlib import Path

from labsolver.cli._commands import Subparsers

_DEFAULT_FOLDER = "notebooks"
_HELP = f"""usage: labsolver lab [FOLDER] [JUPYTER OPTIONS]

Write the missing chapters into FOLDER (by default ./{_DEFAULT_FOLDER}) as notebooks, never over an
edited one, and start JupyterLab there. Other options, such as --no-browser or --port=8890, go to
Jupyter. It listens on 127.0.0.1 and asks for its token."""


def register(subparsers: Subparsers) -> None:
    """Add the command."""
    # No character marks an option here, so that Jupyter's own pass through whole.
    parser = subparsers.add_parser(
        "lab", help="open the chapters in JupyterLab", add_help=False, prefix_chars="\0"
    )
    parser.add_argument("words", nargs="*")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    """Serve the notebooks until Jupyter is shut down."""
    if {"-h", "--help"} & set(arguments.words):
        print(_HELP)
        return
    from jupyterlab.labapp import LabApp

    from labsolver._course.kernel import own_kernel
    from labsolver._course.notebooks import write_notebooks
    from labsolver._course.sources import chapters

    folder, options = _split(arguments.words, LabApp.flags)
    outcome = write_notebooks(folder, solutions=None)
    print(f"Notebooks in {folder}: {outcome}.", file=sys.stderr)
    defaults = {
        ("--ServerApp.ip", "--ip"): "127.0.0.1",
        ("--ServerApp.root_dir", "--notebook-dir"): folder.resolve(),
        ("--ServerApp.allow_root", "--allow-root"): True,
        # An upload travels as one message, and Jupyter drops any over 10 MB without a word.
        ("--ServerApp.tornado_settings",): {"websocket_max_message_size": 420_000_000},
        ("--MappingKernelManager.transport_encryption",): "auto",
        ("--LabApp.check_for_updates_class",): "jupyterlab.NeverCheckForUpdate",
    }
    if not (outcome.current or outcome.kept):
        defaults["--LabApp.default_url",] = f"/lab/tree/{chapters()[0].stem}.ipynb"
    given = {option.partition("=")[0] for option in options}
    ours = [f"{names[0]}={value}" for names, value in defaults.items() if given.isdisjoint(names)]
    with own_kernel():
        LabApp.launch_instance(argv=[*ours, *options])  # type: ignore[no-untyped-call]


def _split(words: Sequence[str], flags: Collection[str]) -> tuple[Path, list[str]]:
    """The folder is the first word that is neither an option nor an option's value."""
    for place, word in enumerate(words):
        before = words[place - 1] if place else ""
        is_value = before.startswith("-") and "=" not in before and before.lstrip("-") not in flags
        if not (word.startswith("-") or is_value):
            return Path(word).expanduser(), [*words[:place], *words[place + 1 :]]
    return Path(_DEFAULT_FOLDER), list(words)
