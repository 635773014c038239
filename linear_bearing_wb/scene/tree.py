"""The tree of occurrences in a document, which has every path to every object. Only changed branches are read again."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterable, Iterator

from ..freecad_types import Document, DocumentObject, Matrix
from .children import Branch, MissingTarget, branches_of, own_matrix
from .roles import Form, Relations, Role, form_of
from .scripted import shows_member
from .visibility import hidden_in_old_file
from .watch import CREATED, Journal

_CONTAINERS = (Form.FOLDER, Form.FRAME)


@dataclass(eq=False)
class Node:
    """This is one occurrence of an object."""

    branch: Branch
    parent: Node | None
    order: tuple[int, ...]
    key: str
    path: tuple[DocumentObject, ...]
    in_copy: bool  # reached through a link, array or clone
    form: Form = Form.NOTHING
    matrix: Matrix = None
    name: str = ""
    prefix: str = ""  # of the names of the things inside it
    visible: bool = True
    is_broken: bool = False
    error: str = ""  # what was raised when the object was read
    is_leaf: bool = True
    children: list[Node] = field(default_factory=list)

    @property
    def obj(self) -> DocumentObject:
        """Return the document object of this occurrence."""
        return self.branch.obj

    def walk(self) -> Iterator[Node]:
        """Yield this node and all the nodes below it, each before its children."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += node.children[::-1]

    def ancestry(self) -> Iterator[Node]:
        """Yield this node and then those above it."""
        node: Node | None = self
        while node is not None:
            yield node
            node = node.parent


class Tree:
    """This tree has one node for each occurrence of each object of a document."""

    def __init__(self, doc: Document, journal: Journal) -> None:
        self.doc = doc
        self.relations = Relations()
        self.leaves: dict[str, Node] = {}
        self.meshes: set[str] = set()  # the keys of the leaves that are meshes
        self.masters: dict[Node, None] = {}  # occurrences that may be there only to be copied or cut with
        self._journal = journal
        self._objects: set[DocumentObject] = set()
        self._roots: dict[DocumentObject, Node] = {}
        self._nodes: dict[DocumentObject, dict[Node, None]] = {}
        self._hidden: dict[Document, frozenset[str]] = {}
        self._changed_keys: set[str] = set()

    def nodes_of(self, obj: DocumentObject) -> list[Node]:
        """Return the occurrences of an object, in the document's order."""
        return sorted(self._nodes.get(obj, ()), key=lambda node: node.order)

    def update(self, changed: dict[DocumentObject, set[str]], deleted: set[DocumentObject]) -> set[str]:
        """Read the changed branches again. Return the keys of the leaves that were added, removed or read again."""
        stale = self._stale_after(changed, deleted)
        for obj in stale:
            if obj in self._roots and not self._is_root(obj):
                self._prune(self._roots.pop(obj))
        nodes = {node for obj in stale for node in self._nodes.get(obj, ())}
        for node in [top for top in nodes if top.parent is None or nodes.isdisjoint(top.parent.ancestry())]:
            self._prune(node)
            self._grow(node)
        for obj in stale:
            if obj not in self._roots and self._is_root(obj):
                self._roots[obj] = Node(Branch(obj, "", None), None, (obj.ID,), f"{obj.Name}.", (obj,), False)
                self._grow(self._roots[obj])
        changed_keys, self._changed_keys = self._changed_keys, set()
        return changed_keys

    def _stale_after(
        self, changed: dict[DocumentObject, set[str]], deleted: set[DocumentObject]
    ) -> dict[DocumentObject, None]:
        """Take in the changes, and return the objects whose occurrences must be read again, in order."""
        stale = dict.fromkeys(changed)
        moved: dict[DocumentObject, None] = {}
        for obj, properties in changed.items():
            if obj in deleted:
                self._objects.discard(obj)
            elif CREATED in properties and obj.Document is self.doc:
                self._objects.add(obj)
            if is_alive(obj) or obj in deleted:
                moved.update(dict.fromkeys(self.relations.forget(obj, deleted=obj in deleted)))
        stale.update(moved)
        for obj in moved:
            if is_alive(obj):
                claims = self.relations.claims(obj)
                stale.update({**claims.get(Role.FRAMES, {}), **claims.get(Role.FILES, {})})
        for obj in list(stale):  # parents hold the placements of array elements and of linked targets
            for node in self._nodes.get(obj, ()):
                if node.parent is not None and (node.branch.matrix is not None or obj in deleted):
                    stale[node.parent.obj] = None
        return stale

    def _is_root(self, obj: DocumentObject) -> bool:
        return obj in self._objects and self.relations.stands_in(obj, None)

    def _prune(self, top: Node) -> None:
        for node in top.walk():
            del self._nodes[node.obj][node]
            if not self._nodes[node.obj]:
                del self._nodes[node.obj]
            self.masters.pop(node, None)
            if self.leaves.get(node.key) is node:
                del self.leaves[node.key]
                self.meshes.discard(node.key)
                self._changed_keys.add(node.key)
        top.children = []

    def _grow(self, top: Node) -> None:
        for node in top.walk():  # which goes on into the children that each node has just been given
            self._read_node(node)

    def _read_node(self, node: Node) -> None:
        self._nodes.setdefault(node.obj, {})[node] = None
        node.error = ""
        try:
            node.form = form_of(node.obj)
            if node.form is Form.NOTHING:
                return
            branches = self._branches(node)
        except Exception as error:  # an addon's object may raise anything, and one object must not stop the rest
            branches, node.error = None, reason_of(error)
            node.form, node.name = Form.SHAPE, node.name or node.obj.Label
        node.is_leaf = branches is None or node.is_broken
        if node.is_leaf:
            self.leaves[node.key] = node
            if node.form is Form.MESH:
                self.meshes.add(node.key)
            self._changed_keys.add(node.key)
            return
        for i, branch in enumerate(branches or ()):
            in_copy = node.in_copy or branch.is_copy
            child = Node(branch, node, (*node.order, i), node.key + branch.step, (*node.path, branch.obj), in_copy)
            node.children.append(child)

    def _branches(self, node: Node) -> list[Branch] | None:
        """Place the node, and return what is inside it, or None if it is one shape or a broken link."""
        obj = node.obj
        self._follow(obj)
        self._place(node)
        if not node.branch.is_copy and not {Role.COPIES, Role.CONSUMES}.isdisjoint(self.relations.claims(obj)):
            self.masters[node] = None
        try:
            branches = branches_of(obj, node.form, self.relations)
        except MissingTarget:
            node.is_broken = self._journal.awaits_files = True
            return None
        node.is_broken = any(branch.obj in node.path for branch in branches or ())  # it contains itself
        return branches

    def _follow(self, obj: DocumentObject) -> None:
        doc = obj.Document
        if doc not in self._hidden:
            self._hidden[doc] = hidden_in_old_file(doc)
            self._journal.follow(doc)

    def _place(self, node: Node) -> None:
        """Work out where the node is, what it is called and whether it shows."""
        obj, branch, parent = node.obj, node.branch, node.parent
        matrix = own_matrix(obj) if branch.matrix is None else branch.matrix
        shows = branch.is_copy or (obj.Visibility and obj.Name not in self._hidden[obj.Document])
        if parent is None:
            node.matrix, node.name, node.visible = matrix, obj.Label, shows
            return
        node.matrix = parent.matrix.multiply(matrix)
        if branch.element is not None:
            shows = parent.obj.isElementVisible(branch.step[:-1]) != 0
        elif parent.form is Form.LINK_GROUP:
            shows = shows_member(parent.obj, branch.step, obj)
        # A compound hides its members in order to show them as one.
        node.visible = parent.visible and (shows or parent.form is Form.COMPOUND)
        if not branch.is_copy:
            node.name, node.prefix = parent.prefix + obj.Label, parent.prefix
            return
        if branch.element is not None:
            node.name = f"{parent.name} [{branch.element}]"
        else:
            node.name = f"{parent.name}/{obj.Label}" if branch.step else parent.name
        node.prefix = f"{node.name}/"

    def picked(self, obj: DocumentObject, subname: str = "") -> list[Node]:
        """Return the occurrences that a selection of `obj` and `subname` stands for."""
        nodes = self.occurrences(obj)
        own = [node for node in nodes if not node.in_copy] or nodes
        return self.descend(own, subname)

    def descend(self, nodes: list[Node], subname: str) -> list[Node]:
        """Return the occurrences that a subname leads to from these nodes."""
        for step in subname.split(".")[:-1]:
            if not step.startswith(";"):  # the mapped name of a face or edge
                nodes = [found for node in nodes for found in self._step(node, step)]
        return nodes

    def occurrences(self, obj: DocumentObject) -> list[Node]:
        """Return the occurrences of an object, or else those of what was made from it, such as a feature's Body."""
        found: list[Node] = []
        seen, pending = {obj}, [obj]
        while pending:
            current = pending.pop()
            if current in self._nodes:
                found += self.nodes_of(current)
                continue
            claims = self.relations.claims(current)
            users = [user for user in (*claims.get(Role.OWNS, ()), *claims.get(Role.CONSUMES, ())) if user not in seen]
            seen.update(users)
            pending += users[::-1]
        return found

    def _step(self, node: Node, step: str) -> list[Node]:
        while len(node.children) == 1 and not node.children[0].branch.step:
            node = node.children[0]
        if node.is_leaf:
            return [node]
        for child in _listed(node.children):
            if child.branch.step == f"{step}." or step in (child.obj.Name, f"${child.obj.Label}"):
                return [child]
        if node.form is Form.LINK_GROUP and step.isdigit():  # Assembly3 names a member by its position
            return node.children[int(step) : int(step) + 1]
        inner = node.obj.Document.getObject(step) if node.form in _CONTAINERS else None
        found = [] if inner is None else self.occurrences(inner)
        return [each for each in found if node in each.ancestry()]


def _listed(children: Iterable[Node]) -> Iterator[Node]:
    """Yield the children and the contents of plain groups among them, since a subname may leave out such groups."""
    pending = list(children)[::-1]
    while pending:
        child = pending.pop()
        yield child
        if child.form is Form.FOLDER:
            pending += child.children[::-1]


def reason_of(error: Exception) -> str:
    """Return an error's own words, for a message that names the object at fault."""
    return str(error).strip().rstrip(".") or type(error).__name__


def is_alive(obj: DocumentObject) -> bool:
    """Return whether the object still exists in an open document."""
    try:
        return bool(obj.Name)
    except (ReferenceError, RuntimeError):  # deleted, or kept only for undo
        return False
