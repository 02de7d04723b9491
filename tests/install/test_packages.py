"""The .deb, unpacked into a folder."""

import shutil
import unittest

from tree import BUILD, TreeTest, run


class Packages(TreeTest):
    def package(self, generator, pattern):
        run("cpack", "-G", generator, "-B", self.folder / generator, cwd=BUILD)
        [file] = (self.folder / generator).glob(pattern)
        return file

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "needs dpkg-dev")
    def test_deb(self):
        deb = self.package("DEB", "pcb-extract_*.deb")
        run("dpkg-deb", "--extract", deb, self.folder / "root")
        self.assert_stands_alone(self.folder / "root/usr")
        depends = run("dpkg-deb", "--field", deb, "Depends")
        # The last is opened on demand, so no tool finds it.
        for library in ("libstdc++6", "libpugixml", "libxlsxwriter", "libarchive"):
            self.assertIn(library, depends)
        run("dpkg-query", "--status", *(entry.split()[0] for entry in depends.split(",")))
