package org.auscult.access;

public enum Role {
    NURSE,
    PHYSICIAN,
    SPECIALIST,
    ADMIN
}
