"""A project fetches ours from a git URL, builds and installs it, and then deletes it."""

import shutil

from tree import BOARD, BUILD, SOURCE, TreeTest, run

# Any plugin's folder can be left out, and leaving out most keeps this quick.
NEEDED = ("CMakeLists.txt", "LICENSE", "NOTICE", "README.md", "CHANGELOG.md",
          "cmake", "docs", "host", "samples",
          "platform", "sdk", "plugins/kicad", "transforms/bom", "writers/pcbdata",
          "libs/ibom_json", "libs/quantity")

PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES C CXX)
include(FetchContent)
FetchContent_Declare(pcbx GIT_REPOSITORY ${URL} GIT_TAG main)
FetchContent_MakeAvailable(pcbx)

add_executable(app ${pcbx_SOURCE_DIR}/samples/embed/embed.c)
target_link_libraries(app PRIVATE pcbx::host)
add_dependencies(app pcbx_plugins)
pcbx_add_plugin(own_writer ${pcbx_SOURCE_DIR}/samples/plugin/part_list_writer.cpp)
"""


class FetchContent(TreeTest):
    def test_fetch_build_install_and_delete(self):
        # The same path each time lets a compiler cache help.
        work = BUILD / "tests/install/consumer"
        shutil.rmtree(work, ignore_errors=True)
        repository = work / "repository"
        repository.mkdir(parents=True)
        run("cp", "-r", "--parents", *NEEDED, repository, cwd=SOURCE)
        run("git", "init", "--initial-branch", "main", cwd=repository)
        run("git", "add", ".", cwd=repository)
        run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid",
            "commit", "--no-gpg-sign", "--message", "Copy", cwd=repository)

        (work / "CMakeLists.txt").write_text(PROJECT)
        run("cmake", "-B", "build", f"-DURL={repository.as_uri()}", cwd=work)
        run("cmake", "--build", "build", "--parallel", "2", cwd=work)
        self.assert_is_the_board(run(work / "build/app", BOARD))

        prefix = self.folder / "prefix"
        run("cmake", "--install", "build", "--prefix", prefix, cwd=work)
        run(prefix / "bin/pcb-extract", "--check-plugin", work / "build/own_writer.so")
        shutil.rmtree(work)
        self.assert_stands_alone(prefix)
