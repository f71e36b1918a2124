"""A standalone Spark master and two workers, on loopback, from the jars that the kernel uses."""

import os
import socket
import subprocess
import time
import zipfile
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import psutil

from groundnote import java, places

LOOPBACK = "127.0.0.1"
# Spark has no setting that turns off the pages of a master or a worker, so these replace them.
NO_PAGES = """
package org.apache.spark.deploy.{role}.ui;
public class {name}WebUI {{
  public {name}WebUI(org.apache.spark.deploy.{role}.{name} owner, {more} int port) {{}}
  public void attachHandler(org.sparkproject.jetty.servlet.ServletContextHandler handler) {{}}
  public void bind() {{}}
  public void stop() {{}}
  public int boundPort() {{ return 0; }}
  public String scheme() {{ return "http://"; }}
  public String webUrl() {{ return ""; }}
}}
"""


def spark_jars():
    with zipfile.ZipFile(places.SPARK_JAR) as jar:
        lines = jar.read("META-INF/MANIFEST.MF").decode().replace("\r\n ", "").splitlines()
    (entry,) = [line for line in lines if line.startswith("Class-Path:")]
    return [Path(url2pathname(urlparse(url).path)) for url in entry.split()[1:]]


def listening(process):
    return [c.laddr for c in process.net_connections() if c.status == psutil.CONN_LISTEN]


def wait_for(condition, what):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.2)


def kill(process):
    """Ends a process and those that it started, with no chance to say goodbye."""
    with suppress(psutil.NoSuchProcess):
        process.suspend()  # so that it starts no other
        family = [process, *process.children(recursive=True)]
        for member in family:
            with suppress(psutil.NoSuchProcess):
                member.kill()
        psutil.wait_procs(family, timeout=5)


class Cluster:
    """The workers hold only Spark, so Groundnote must reach them from the kernel."""

    def __init__(self, home):
        self.home = home
        self.jdk = java.find()
        self.processes = []

    def start(self):
        (self.home / "jars").mkdir()
        (self.home / "RELEASE").touch()
        for jar in spark_jars():
            (self.home / "jars" / jar.name).symlink_to(jar)
        for name, more in [("Master", ""), ("Worker", "java.io.File folder,")]:
            source = NO_PAGES.format(name=name, role=name.lower(), more=more)
            (self.home / f"{name}WebUI.java").write_text(source)
        javac = [self.jdk.home / "bin" / "javac", "-proc:none", "-cp", "jars/*", "-d", "classes"]
        subprocess.run([*javac, *self.home.glob("*.java")], cwd=self.home, check=True)
        with socket.socket() as free:
            free.bind((LOOPBACK, 0))
            port = free.getsockname()[1]
        self.url = f"spark://{LOOPBACK}:{port}"
        self.launch("master.Master", "--port", str(port))
        self.workers = [
            self.launch("worker.Worker", "-c", "1", "-m", "1g", "-d", self.home / name, self.url)
            for name in ["first", "second"]
        ]

    def launch(self, main, *arguments):
        variables = {
            **os.environ,
            "JAVA_HOME": str(self.jdk.home),
            "SPARK_HOME": str(self.home),
            "SPARK_LOCAL_DIRS": str(self.home),
            "SPARK_LOCAL_IP": LOOPBACK,
            "SPARK_SCALA_VERSION": "2.13",
        }
        options = ["-Dspark.master.rest.enabled=false", "-cp", f"classes{os.pathsep}jars/*"]
        command = [self.jdk.java, *options, f"org.apache.spark.deploy.{main}", "--host", LOOPBACK]
        process = psutil.Popen([*command, *arguments], cwd=self.home, env=variables)
        self.processes.append(process)
        wait_for(lambda: listening(process), main)
        return process

    def stop(self):
        for process in self.processes:
            kill(process)
