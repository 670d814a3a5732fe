;;; intarsia.el --- Language features for code inside other files  -*- lexical-binding: t; -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "27.1"))
;; Keywords: languages, tools
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Registers the Intarsia language server with Eglot and with lsp-mode,
;; whichever gets loaded.  To start it with every Markdown file:
;;
;;   (require 'intarsia)
;;   (add-hook 'markdown-mode-hook #'intarsia-ensure)

;;; Code:

(require 'seq)

(defvar eglot-server-programs)
(defvar lsp-language-id-configuration)
(declare-function eglot-ensure "ext:eglot")
(declare-function lsp-deferred "ext:lsp-mode")
(declare-function lsp-register-client "ext:lsp-mode")
(declare-function lsp-stdio-connection "ext:lsp-mode")
(declare-function make-lsp-client "ext:lsp-mode")

(defgroup intarsia nil
  "Language features for code inside other files."
  :group 'tools)

(defcustom intarsia-command '("intarsia" "--stdio")
  "The program that starts the server, and its arguments."
  :type '(repeat string)
  :risky t)

(defcustom intarsia-modes
  '((markdown-mode . "markdown")
    (rst-mode . "restructuredtext")
    (adoc-mode . "asciidoc")
    (org-mode . "org")
    (markdown-ts-mode . "markdown"))
  "The major modes that Intarsia serves, each with its language id.
Modes derived from these count too.  Set this before the client loads."
  :type '(alist :key-type symbol :value-type string))

(defcustom intarsia-settings nil
  "Intarsia's config as a property list, sent when the server starts.
For example, (:languages (:python (:scope \"isolated\")))."
  :type 'plist
  :risky t)

(defcustom intarsia-client nil
  "The client that `intarsia-ensure' starts.
With nil it is lsp-mode if that is installed, and otherwise Eglot."
  :type '(choice (const nil) (const eglot) (const lsp-mode)))

(defun intarsia--options (&rest _)
  "Return the initialization options."
  (or intarsia-settings (make-hash-table)))

(defun intarsia--serves-buffer-p (&rest _)
  "Return non-nil if the current buffer's mode is in `intarsia-modes'."
  (seq-some (lambda (entry) (derived-mode-p (car entry))) intarsia-modes))

(defun intarsia--eglot-contact (&rest _)
  "Return the command and the options, as Eglot wants them."
  (append intarsia-command (list :initializationOptions #'intarsia--options)))

(defun intarsia--register-with-eglot ()
  "Make Intarsia Eglot's server for `intarsia-modes'."
  ;; An entry each, because an older Eglot has one language id a server.
  (dolist (entry intarsia-modes)
    (add-to-list 'eglot-server-programs
                 `(((,(car entry) :language-id ,(cdr entry))) . intarsia--eglot-contact))))

(defun intarsia--register-with-lsp-mode ()
  "Have lsp-mode run Intarsia in `intarsia-modes', beside any other server."
  (dolist (entry intarsia-modes)
    (add-to-list 'lsp-language-id-configuration entry t))
  (lsp-register-client
   (make-lsp-client
    :server-id 'intarsia
    :add-on? t
    ;; It counts characters, which version 8 does not say.  Without this an
    ;; edit after an emoji lands in the wrong place.
    :custom-capabilities '((general . ((positionEncodings . ["utf-32"]))))
    :new-connection (lsp-stdio-connection (lambda () intarsia-command))
    :activation-fn #'intarsia--serves-buffer-p
    :initialization-options #'intarsia--options)))

(with-eval-after-load 'eglot (intarsia--register-with-eglot))
(with-eval-after-load 'lsp-mode (intarsia--register-with-lsp-mode))

;;;###autoload
(defun intarsia-ensure ()
  "Start Intarsia for this buffer's file, with `intarsia-client'."
  (interactive)
  ;; Both clients render hovers in `markdown-mode' buffers, which have no file.
  (when buffer-file-name
    (cond ((and (not (eq intarsia-client 'eglot)) (require 'lsp-mode nil t))
           (lsp-deferred))
          ((and (not (eq intarsia-client 'lsp-mode)) (require 'eglot nil t))
           (eglot-ensure))
          (t (message "Intarsia needs %s: M-x package-install"
                      (or intarsia-client "eglot or lsp-mode"))))))

(provide 'intarsia)

;;; intarsia.el ends here
