"""Builds axes through the public API, with the shafts along +X and gravity along -Z."""

import FreeCAD as App

from linear_bearing_wb import api

V = App.Vector
G = 9.80665
NO_GRAVITY = (0, 0, 0)
# Local Z along +X, and local +Y (away from an opening or a foot) up
ALONG_X = App.Rotation(V(0, 1, 0), V(0, 0, 1), V(1, 0, 0))


class Bench:
    """`pose` moves and turns everything that is placed through it."""

    def __init__(self, doc, pose=None):
        self.doc, self.pose = doc, pose or App.Placement()
        self.shafts, self.supports, self.bushings = [], [], []

    def placed(self, x, y=0, z=0):
        return self.pose.multiply(App.Placement(V(x, y, z), ALONG_X))

    def point(self, *xyz):
        return self.pose.multVec(V(*xyz))

    def vector(self, *xyz):
        return self.pose.Rotation.multVec(V(*xyz))

    def shaft(self, diameter, start, end, y=0, z=0, supports=(), clamped=False, **more):
        self.shafts.append(api.add_shaft(self.doc, diameter, end - start, self.placed(start, y, z), **more))
        for x in supports:
            self.supports.append(api.add_support(self.doc, f"SK{diameter}", self.placed(x, y, z), clamped=clamped))
        return self.shafts[-1]

    def bushing(self, part, x, y=0, z=0):
        self.bushings.append(api.add_bushing(self.doc, part, self.placed(x, y, z)))
        return self.bushings[-1]

    def rails(self, part, xs=(-80, 80), ys=(-100, 100), span=680, **more):
        """A shaft on two supports at each y, with a bushing at each x."""
        bore = int(api.find_part(part).bore)
        half = span / 2 + api.find_part(f"SK{bore}").length / 2
        for y in ys:
            self.shaft(bore, -half, half, y, supports=(-span / 2, span / 2), **more)
            for x in xs:
                self.bushing(part, x, y)
        return self

    def plate(self, size=(200, 200, 10), centre=(0, 0, 40), density=2700):
        box = self.doc.addObject("Part::Box", "Plate")
        box.Length, box.Width, box.Height = size
        box.Placement = self.pose.multiply(App.Placement(V(*centre) - V(*size) / 2, App.Rotation()))
        if density:
            api.set_density(box, density)
        box.recompute()
        return box

    def axis(self, carriage=(), force=None, at=(0, 0, 0), gravity=NO_GRAVITY, **settings):
        axis = api.add_axis(self.doc, self.bushings, carriage, gravity=self.vector(*gravity), **settings)
        if force is not None:
            api.add_load(axis, self.vector(*force), self.point(*at))
        self.doc.recompute()
        return axis

    def check(self, *arguments, **settings):
        return api.check(self.axis(*arguments, **settings))


def codes(result):
    return {finding.code: finding.severity for finding in result.findings}


def message(result, code):
    return next(finding.message for finding in result.findings if finding.code == code)


def peaks(result):
    return [bushing.peak_load for bushing in result.bushings]
