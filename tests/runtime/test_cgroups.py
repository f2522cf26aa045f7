import pytest

from fastrsk.runtime import cgroups, memory, pool

GB = 10**9
JOB = "slurm/uid_1/job_7"
MACHINES = {
    "a batch job under version 2, with the limit above its step": {
        "proc/self/cgroup": f"0::/{JOB}/step_0\n",
        f"sys/fs/cgroup/{JOB}/step_0/memory.max": "max\n",
        f"sys/fs/cgroup/{JOB}/step_0/cpu.max": "max 100000\n",
        f"sys/fs/cgroup/{JOB}/memory.max": f"{GB}\n",
        f"sys/fs/cgroup/{JOB}/cpu.max": "250000 100000\n",
        "sys/fs/cgroup/slurm/memory.max": f"{2 * GB}\n",
        "sys/fs/cgroup/slurm/uid_1/job_8/memory.max": "1000\n",
    },
    "a batch job under version 1": {
        "proc/self/cgroup": f"5:cpu,cpuacct:/{JOB}\n4:memory:/{JOB}/task\n1:name=systemd:/\n",
        "sys/fs/cgroup/memory/memory.limit_in_bytes": "9223372036854771712\n",
        f"sys/fs/cgroup/memory/{JOB}/memory.limit_in_bytes": f"{GB}\n",
        "sys/fs/cgroup/cpu/cpu.cfs_quota_us": "-1\n",
        "sys/fs/cgroup/cpu/cpu.cfs_period_us": "100000\n",
        f"sys/fs/cgroup/cpu/{JOB}/cpu.cfs_quota_us": "300000\n",
        f"sys/fs/cgroup/cpu/{JOB}/cpu.cfs_period_us": "100000\n",
    },
    "a container with no /proc": {
        "sys/fs/cgroup/memory.max": f"{GB}\n",
        "sys/fs/cgroup/cpu.max": "150000 50000\n",
    },
    "a group within a container, mounted elsewhere": {
        "proc/self/cgroup": "4:memory:/docker/abc/inner\n0::/docker/abc\n",
        "proc/self/mountinfo": "1 2 0:3 /docker/abc /groups/m rw shared:1 - cgroup none rw,memory\n"
        "1 2 0:4 /docker/abc /groups/unified rw - cgroup2 none rw\n",
        "groups/m/inner/memory.limit_in_bytes": f"{GB}\n",
        "groups/unified/cpu.max": "300000 100000\n",
    },
}


@pytest.fixture
def machine(tmp_path, monkeypatch):
    def forget():
        memory.memory_limit.cache_clear()
        cgroups.core_limits.cache_clear()

    def build(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        forget()

    monkeypatch.setattr(cgroups, "_ROOT", tmp_path)
    monkeypatch.setattr(pool, "_visible_cores", lambda: 64)
    yield build
    forget()


@pytest.mark.parametrize("name", MACHINES)
def test_the_least_limit_on_the_way_to_the_root_holds(name, machine):
    machine(MACHINES[name])
    assert memory.memory_limit() == GB
    assert [pool.thread_count(workers) for workers in (None, -1, -2, -64, 8)] == [3, 3, 2, 1, 8]


def test_files_that_cannot_be_read_set_no_limit(machine):
    names = "proc/self/cgroup", "proc/self/mountinfo", "sys/fs/cgroup/cpu.max"
    machine(dict.fromkeys([*names, "sys/fs/cgroup/memory.max"], "? 0\n"))
    assert (list(cgroups.memory_limits()), pool.thread_count(None)) == ([], 64)
