package org.auscult.access;

public enum Role {
    PHYSICIAN,
    SPECIALIST,
    ADMIN
}
