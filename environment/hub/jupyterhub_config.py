"""Lines for a hub's configuration, after install.sh."""

PREFIX = "/opt/tljh/user"  # as given to install.sh

c = get_config()  # noqa: F821
c.Spawner.cmd = [f"{PREFIX}/bin/groundnote-singleuser"]
c.Spawner.default_url = "/lab/tree/groundnote/notebooks/00-start.ipynb"
# Each kernel would otherwise take every core, and up to 60 % of the machine's memory.
c.Spawner.environment.update({"JDK_JAVA_OPTIONS": "-Xmx2g -Dgroundnote.threads=2"})
