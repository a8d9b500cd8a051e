"""python -m benchmarks [TOPIC ...]: run each topic, and exit 1 if any misses a target."""

import subprocess
import sys
from pathlib import Path

from benchmarks.frame import machine

modules = sorted(Path(__file__).parent.glob("[a-z]*.py"))
runnable = [path.stem for path in modules if '"__main__"' in path.read_text("utf-8")]
print(machine(), flush=True)
missed = [
    topic
    for topic in sys.argv[1:] or runnable
    if subprocess.run([sys.executable, "-m", f"benchmarks.{topic}"], check=False).returncode
]
sys.exit(f"Missed a target or failed: {', '.join(missed)}" if missed else 0)
