"""Takes questions to their results: submitting, waiting, and cancelling on an interrupt."""

import contextlib
import os
import time
import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from noether.errors import NoetherError, NoetherWarning
from noether.gateway import Gateway
from noether.progress import ProgressLine
from noether.question import Question
from noether.result import Result

_LOCAL_SYSTEM = "http://127.0.0.1:8080"
_PATIENCE_SECONDS = 60
_Document = Mapping[str, Any]


class Client:
    """A server. The address and key default to ``NOETHER_URL`` and ``NOETHER_KEY``, then to the local system."""

    def __init__(self, url: str | None = None, key: str | None = None, *, progress: bool = True) -> None:
        self._gateway = Gateway(
            url or os.environ.get("NOETHER_URL") or _LOCAL_SYSTEM, key or os.environ.get("NOETHER_KEY")
        )
        self._progress = progress

    def ask(self, question: Question) -> Result:
        """The question's result, or a ``NoetherError``. An interrupt cancels the job."""
        job = self._gateway.json("POST", "jobs", question.request)
        _warn(job, "")
        job = self._follow(f"jobs/{job['id']}", "wait=1", job, _job_news)
        outcome = self._outcome(question, job)
        if isinstance(outcome, NoetherError):
            raise outcome
        return outcome

    def batch(self, questions: Iterable[Question]) -> list[Result | NoetherError]:
        """For each question in order, its result or its error. An interrupt cancels the unfinished ones."""
        asked = list(questions)
        if not asked:
            return []
        started = self._gateway.json("POST", "batches?results=false", [question.request for question in asked])
        for number, job in enumerate(started["jobs"], 1):
            _warn(job, f"Question {number}: ")
        path = f"batches/{started['id']}"
        self._follow(path, "wait=2&results=false", started, _batch_news)
        jobs = self._gateway.json("GET", path)["jobs"]
        return [self._outcome(question, job) for question, job in zip(asked, jobs, strict=True)]

    def _follow(self, path: str, query: str, document: _Document, news: Callable[[_Document], str]) -> _Document:
        """Polls a job or batch for as long as there is news of it."""
        with ProgressLine(self._progress) as line:
            try:
                while news(document):
                    document = self._poll(f"{path}?{query}")
                    line.show(news(document))
            except KeyboardInterrupt:
                with contextlib.suppress(NoetherError):
                    self._gateway.text("DELETE", path)
                raise
        return document

    def _poll(self, path: str) -> Any:
        """Outlasts a gateway's restart, as the job does."""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while True:
            try:
                return self._gateway.json("GET", path)
            except NoetherError as failure:
                if failure.code not in ("unreachable", "unavailable") or time.monotonic() > deadline:
                    raise
                time.sleep(1)

    def _outcome(self, question: Question, job: _Document) -> Result | NoetherError:
        if job["state"] == "succeeded":
            return Result.of(job, question.algebra, self._gateway)
        if job["state"] == "cancelled":
            return NoetherError("cancelled", "The job was cancelled.")
        return NoetherError.of(job["error"])


def _warn(job: _Document, prefix: str) -> None:
    for warning in job.get("warnings") or []:
        warnings.warn(prefix + warning["detail"], NoetherWarning, stacklevel=5)


def _job_news(job: _Document) -> str:
    if job["state"] != "running":
        return "Waiting for a worker" if job["state"] == "queued" else ""
    workers = f" on {job['workers']} workers" if job.get("workers", 0) > 1 else ""
    stage = f": {job['progress']}" if job.get("progress") else ""
    return f"Computing{workers} for {job['computeMillis'] // 1000} s{stage}"


def _batch_news(state: _Document) -> str:
    unfinished = state["counts"]["queued"] + state["counts"]["running"]
    return "" if state["done"] else f"{state['total'] - unfinished} of {state['total']} questions done"


_connected: Client | None = None


def connect(url: str | None = None, key: str | None = None, *, progress: bool = True) -> Client:
    """Chooses the server for all later calls that name no ``client``."""
    global _connected
    _connected = Client(url, key, progress=progress)
    return _connected


def ask(question: Question, client: Client | None = None) -> Result:
    return (client or _connected or Client()).ask(question)


def batch(questions: Iterable[Question], client: Client | None = None) -> list[Result | NoetherError]:
    """Sends many questions at once, and gives for each in order its result or its error."""
    return (client or _connected or Client()).batch(questions)
