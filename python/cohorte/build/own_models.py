"""A user's own SQL models, built on the marts and published beside them.

They form a second dbt project, which runs on a copy of the file about to be published, with DuckDB's access to
other files turned off. No input row is within their reach, whatever their SQL names, and no mart can be altered.
"""

import re
import shutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any, Self

import duckdb
import yaml

from cohorte.build.dbt_run import WORK_DATABASE, attempt
from cohorte.build.failures import lack_of_room
from cohorte.core.database import Limits
from cohorte.core.project import project_dir
from cohorte.errors import BuildError, InputError
from cohorte.inputs.files.unpack import is_hidden
from cohorte.messages import say
from cohorte.warehouse import OFFLINE, SYNTHETIC_LABEL, identifier, is_synthetic, literal

_KINDS = ("tests", "macros")  # subfolders that hold no models
_SUFFIXES = (".sql", ".yml", ".yaml", ".md", ".py")
_IN_PROJECT = re.compile(r"\bown_(models|tests|macros)[/\\]")
_OUT_OF_REACH = re.compile(r"Error: (Table|Schema|Catalog) |Permission Error|(node|source) named")
# dbt only warns of these, and then leaves out the tests of a model whose name is misspelt.
_STRICT = "--warn-error-options={error: [NoNodeForYamlKey, NodeNotFoundOrDisabled]}"


def _marts() -> set[str]:
    return {path.stem for path in (project_dir() / "models" / "marts").rglob("*.sql")}


@dataclass(frozen=True)
class OwnModels:
    folder: Path  # as given
    texts: Mapping[PurePosixPath, str]  # read once, before the build

    @classmethod
    def read(cls, folder: Path) -> Self:
        """Raises for whatever can be told before the build."""
        if not folder.is_dir():
            raise InputError(say("own_folder_absent", folder=folder))
        texts, problems, taken = {}, [], _marts()
        for path in sorted(folder.rglob("*")):
            name = PurePosixPath(path.relative_to(folder).as_posix())
            if path.is_dir() or path.suffix.lower() not in _SUFFIXES or any(map(is_hidden, name.parts)):
                continue
            name = name.with_suffix(name.suffix.lower())
            try:
                texts[name] = path.read_text(encoding="utf-8-sig")
            except UnicodeError:
                problems.append(say("own_file_not_utf8", file=path))
            if name.suffix == ".py":
                problems.append(say("own_model_not_sql", file=path))
            elif name.suffix == ".sql" and name.parts[0] not in _KINDS:
                if not re.fullmatch(r"[^\W\d]\w*", name.stem):
                    problems.append(say("own_name_unusable", file=path))
                elif name.stem.lower() in taken:
                    problems.append(say("own_name_taken", file=path, name=name.stem))
                taken.add(name.stem.lower())
        if not problems and not any(name.suffix == ".sql" for name in texts):
            problems.append(say("own_folder_empty", folder=folder))
        if problems:
            raise InputError(*problems)
        return cls(folder, texts)

    def add_to(self, warehouse: Path, limits: Limits, progress: Callable[[str], None]) -> None:
        """Build and test the models on this unpublished file's marts, and add their tables to it."""
        progress(say("own_models_building", folder=self.folder))
        work = warehouse.parent / "own_models"
        shutil.rmtree(work, ignore_errors=True)
        self._write_project(work / "project", limits)
        shutil.copyfile(warehouse, work / WORK_DATABASE)
        try:
            command = ["build", _STRICT, "--select", "path:own_models", "resource_type:test", "resource_type:unit_test"]
            outcome = attempt(command, work, {}, project=work / "project")
            self._raise_failures(outcome)
            for result in outcome.result.results:
                if result.status == "warn":
                    progress(self._failed_test(result))
            nodes = [result.node for result in outcome.result.results if result.node.resource_type == "model"]
            self._copy(nodes, work / WORK_DATABASE, warehouse, limits)
        finally:
            (work / WORK_DATABASE).unlink()

    def _write_project(self, project: Path, limits: Limits) -> None:
        """It has our name, so that ref('cohorte', ...) works as in a host. Our marts are in it, and never selected."""
        settings = {
            "name": "cohorte",
            "profile": "own",
            "model-paths": ["own_models", "marts"],
            "test-paths": ["own_tests"],
            "macro-paths": ["own_macros", "macros"],
            "models": {"+materialized": "table"},
        }
        options = {name: value for name, value in vars(limits).items() if value is not None}
        output = {
            "type": "duckdb",
            "path": "{{ env_var('COHORTE_DATABASE') }}",
            "schema": "marts",
            "config_options": {**OFFLINE, **options, "enable_external_access": False},
            "settings": {"search_path": "marts"},
        }
        files = {
            "dbt_project.yml": yaml.safe_dump(settings),
            "profiles/profiles.yml": yaml.safe_dump({"own": {"target": "own", "outputs": {"own": output}}}),
            "macros/tests.sql": (project_dir() / "macros" / "tests.sql").read_text(encoding="utf-8"),
        }
        files |= {f"marts/{name}.sql": "select" for name in _marts()}
        files |= {
            f"own_{name}" if name.parts[0] in _KINDS else f"own_models/{name}": text
            for name, text in self.texts.items()
        }
        for name, text in files.items():
            (project / name).parent.mkdir(parents=True, exist_ok=True)
            (project / name).write_text(text, encoding="utf-8")

    def _with_their_paths(self, text: str) -> str:
        return _IN_PROJECT.sub(lambda kind: f"{self.folder / kind[1] if kind[1] in _KINDS else self.folder}/", text)

    def _error(self, message: str) -> str:
        """dbt's own words, which name the file. Their line numbers are those of the SQL that it wrapped."""
        text = re.sub(r"LINE \d+:", lambda line: " " * len(line[0]), self._with_their_paths(message).strip())
        return "\n".join([text, *([say("own_out_of_reach")] if _OUT_OF_REACH.search(message) else [])])

    def _failed_test(self, result: Any) -> str:
        file = self._with_their_paths(result.node.original_file_path)
        return say("own_test_failed", file=file, test=result.node.name, rows=result.failures)

    def _raise_failures(self, outcome: Any) -> None:
        results = [] if outcome.exception else outcome.result.results
        errors = [str(outcome.exception)] if outcome.exception else [r.message for r in results if r.status == "error"]
        failed = [self._failed_test(result) for result in results if result.status == "fail"]
        if errors:
            raise lack_of_room(errors) or InputError(*map(self._error, errors), *failed)
        if not outcome.success:
            raise BuildError("\n".join(failed))

    def _copy(self, models: Sequence[Any], built: Path, warehouse: Path, limits: Limits) -> None:
        # Named as under dbt, since a view may name its database.
        with duckdb.connect(built, config=OFFLINE) as db:
            db.execute(f"attach {literal(warehouse)} as published")
            db.execute("set enable_external_access = false; set search_path = 'marts'; set enable_progress_bar = false")
            limits.apply(db)
            label = f"{SYNTHETIC_LABEL} " if is_synthetic(db, "published.marts") else ""
            for model in models:
                table = f"published.marts.{identifier(model.name)}"
                file = self._with_their_paths(model.original_file_path)
                described = {name.lower(): column.description.strip() for name, column in model.columns.items()}
                try:
                    db.execute(f"create table {table} as from {model.relation_name}")
                except (duckdb.ProgrammingError, duckdb.DataError, duckdb.NotSupportedError) as error:
                    raise InputError(say("at_place", place=file, message=self._error(str(error)))) from None
                comment = f"{label}{model.description.strip()} {say('own_table', file=Path(file).name)}"
                db.execute(f"comment on table {table} is {literal(' '.join(comment.split()))}")
                for column in db.sql(f"from {table}").columns:
                    if text := described.get(column.lower()):
                        db.execute(f"comment on column {table}.{identifier(column)} is {literal(text)}")
            db.execute("checkpoint published")
