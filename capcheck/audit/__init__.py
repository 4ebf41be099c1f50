"""Audit a life test: do a supplier's readings show the life that the data sheet states?"""

from .checking import check_audit
from .facts import audit_subject, fact_descriptions
from .file import AuditFile
from .result import AuditResult

__all__ = ["AuditFile", "AuditResult", "audit_subject", "check_audit", "fact_descriptions"]
